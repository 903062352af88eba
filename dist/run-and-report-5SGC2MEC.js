import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runAndReport
} from "./chunk-J4I7326F.js";
import "./chunk-TDMCZKA6.js";
import "./chunk-3JDTQ5LI.js";
import "./chunk-X2WJNERN.js";
import "./chunk-ITD6Q7J3.js";
import "./chunk-5GN7HA4N.js";
import "./chunk-VVSCZPZF.js";
import "./chunk-FU5WFGAW.js";
import "./chunk-UWA5SXJF.js";
import "./chunk-UBFBS3GR.js";
import "./chunk-ID5PLPON.js";
import "./chunk-D3KCD275.js";
import "./chunk-FLFO2FFG.js";
import "./chunk-4H3OXDX3.js";
import "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-ZGJKAXMG.js";
import "./chunk-ERMNSASJ.js";
import "./chunk-HXBRJHEX.js";
import "./chunk-7JJYPK57.js";
import "./chunk-FZUFCNHZ.js";
import "./chunk-SMWGCY74.js";
import "./chunk-HSKU3QZG.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-6UNULBTD.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-34CKSWJY.js";
import "./chunk-SAO5D23Z.js";
import "./chunk-A4W3NRG4.js";
import "./chunk-SDQJY7LQ.js";
import "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";
export {
  runAndReport
};
