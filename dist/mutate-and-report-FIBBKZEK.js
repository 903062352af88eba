import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  mutateAndReport,
  progressBar
} from "./chunk-BTR3COT5.js";
import "./chunk-G5ZMOTJI.js";
import "./chunk-6U2SZA3O.js";
import "./chunk-5JPXOU77.js";
import "./chunk-6AKW5J3P.js";
import "./chunk-WZFVQ3AY.js";
import "./chunk-WYHBU3AA.js";
import "./chunk-REHRQS6C.js";
import "./chunk-KDLFJYIQ.js";
import "./chunk-QVGETDCG.js";
import "./chunk-UYCXVVIO.js";
import "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-A5SBMEVX.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-V7IFJ325.js";
import "./chunk-4KXATOXZ.js";
import "./chunk-ELPUGHKP.js";
import "./chunk-KFATDTJH.js";
import "./chunk-P6D37SEQ.js";
import "./chunk-W45OMG5J.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-JITKOFIG.js";
import "./chunk-F46SSEVU.js";
import "./chunk-UDDE7D5J.js";
import "./chunk-23LAIHTP.js";
import "./chunk-FABSRBXC.js";
import "./chunk-ZGRIALXF.js";
import "./chunk-GVM5XKL6.js";
import "./chunk-SDQJY7LQ.js";
import "./chunk-SGE3VUYG.js";
import "./chunk-FLIIS33G.js";
import "./chunk-LWR24DPP.js";
import "./chunk-Z4JKDUNB.js";
export {
  mutateAndReport,
  progressBar
};
