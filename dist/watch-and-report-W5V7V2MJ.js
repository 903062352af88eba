import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  awaitSave,
  watchAndReport
} from "./chunk-TBBFWHOM.js";
import "./chunk-GOPHIX5J.js";
import "./chunk-UEHQ25SF.js";
import "./chunk-CJJFHENE.js";
import "./chunk-WZFVQ3AY.js";
import "./chunk-NZFABCQ4.js";
import "./chunk-5G6CGEVC.js";
import "./chunk-T74TTSR5.js";
import "./chunk-7XWUINGJ.js";
import "./chunk-WYHBU3AA.js";
import "./chunk-WVTSITFU.js";
import "./chunk-6XTU3PVB.js";
import "./chunk-D3KCD275.js";
import "./chunk-QVGETDCG.js";
import "./chunk-UYCXVVIO.js";
import "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-ZGJKAXMG.js";
import "./chunk-A5SBMEVX.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-HXBRJHEX.js";
import "./chunk-4KXATOXZ.js";
import "./chunk-ELPUGHKP.js";
import "./chunk-W45OMG5J.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-JITKOFIG.js";
import "./chunk-F46SSEVU.js";
import "./chunk-UDDE7D5J.js";
import "./chunk-23LAIHTP.js";
import "./chunk-FABSRBXC.js";
import "./chunk-GVM5XKL6.js";
import "./chunk-SDQJY7LQ.js";
import "./chunk-SGE3VUYG.js";
import "./chunk-FLIIS33G.js";
import "./chunk-LWR24DPP.js";
import "./chunk-Z4JKDUNB.js";
export {
  awaitSave,
  watchAndReport
};
