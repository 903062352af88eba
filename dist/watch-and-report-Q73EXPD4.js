import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  awaitSave,
  watchAndReport
} from "./chunk-XLABGEED.js";
import "./chunk-S24RZBIM.js";
import "./chunk-UMB6RDK2.js";
import "./chunk-RN4YUYH3.js";
import "./chunk-ZP77UERG.js";
import "./chunk-GLBL6B7Y.js";
import "./chunk-MFPF5PJF.js";
import "./chunk-6YRXL4PB.js";
import "./chunk-6BTVIYDF.js";
import "./chunk-H3HQ7M25.js";
import "./chunk-XXBUAH7V.js";
import "./chunk-MIWTNDK2.js";
import "./chunk-QSL4HI2U.js";
import "./chunk-Z4D3SXY5.js";
import "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-ZGJKAXMG.js";
import "./chunk-LW42SOLA.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-VTXAPXAR.js";
import "./chunk-YTH2IKSO.js";
import "./chunk-QK5TGUQD.js";
import "./chunk-HHM5LOAX.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-QUZ5V6DW.js";
import "./chunk-LXO247DJ.js";
import "./chunk-NXIYV2NM.js";
import "./chunk-5GH5G2LK.js";
import "./chunk-GK4654RV.js";
import "./chunk-HPUHTQIN.js";
import "./chunk-4N5UHQZS.js";
import "./chunk-PGNE4OZX.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import "./chunk-HXAFTLVT.js";
import "./chunk-Z4JKDUNB.js";
export {
  awaitSave,
  watchAndReport
};
