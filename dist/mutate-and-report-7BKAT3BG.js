import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  mutateAndReport,
  progressBar
} from "./chunk-HOWQRXUC.js";
import "./chunk-52JNKYPA.js";
import "./chunk-66NBBVHM.js";
import "./chunk-5JPXOU77.js";
import "./chunk-6IF7IXGX.js";
import "./chunk-X2WJNERN.js";
import "./chunk-UWA5SXJF.js";
import "./chunk-YBYQPAUH.js";
import "./chunk-WBP3PRAI.js";
import "./chunk-FLFO2FFG.js";
import "./chunk-4H3OXDX3.js";
import "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-ERMNSASJ.js";
import "./chunk-NJYYRLEW.js";
import "./chunk-YOL2VDG2.js";
import "./chunk-7JJYPK57.js";
import "./chunk-Q6TQETV7.js";
import "./chunk-5B6AQNDQ.js";
import "./chunk-FZUFCNHZ.js";
import "./chunk-SMWGCY74.js";
import "./chunk-HSKU3QZG.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-6UNULBTD.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-NJUKVG4S.js";
import "./chunk-34CKSWJY.js";
import "./chunk-SAO5D23Z.js";
import "./chunk-A4W3NRG4.js";
import "./chunk-SDQJY7LQ.js";
import "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";
export {
  mutateAndReport,
  progressBar
};
