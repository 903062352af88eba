import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  auditAndReport,
  watchAudits
} from "./chunk-XGH4X2IQ.js";
import "./chunk-IJ2PLFJH.js";
import "./chunk-6CRINRIS.js";
import "./chunk-XLABGEED.js";
import "./chunk-S24RZBIM.js";
import "./chunk-UMB6RDK2.js";
import "./chunk-RN4YUYH3.js";
import "./chunk-ZP77UERG.js";
import "./chunk-GLBL6B7Y.js";
import "./chunk-MFPF5PJF.js";
import "./chunk-CPRPI3C2.js";
import "./chunk-6YRXL4PB.js";
import "./chunk-6BTVIYDF.js";
import "./chunk-SV4WKCGU.js";
import "./chunk-SKYFCOZJ.js";
import "./chunk-BHQQSPF5.js";
import "./chunk-H3HQ7M25.js";
import "./chunk-XXBUAH7V.js";
import "./chunk-MIWTNDK2.js";
import "./chunk-UK6JQDEP.js";
import "./chunk-QSL4HI2U.js";
import "./chunk-Z4D3SXY5.js";
import "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-ZGJKAXMG.js";
import "./chunk-LW42SOLA.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-WTKKYBTW.js";
import "./chunk-5K3ESROZ.js";
import "./chunk-VTXAPXAR.js";
import "./chunk-YTH2IKSO.js";
import "./chunk-QK5TGUQD.js";
import "./chunk-W6D55L2H.js";
import "./chunk-AQTDTWRZ.js";
import "./chunk-J63OHSB6.js";
import "./chunk-HHM5LOAX.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-QUZ5V6DW.js";
import "./chunk-LXO247DJ.js";
import "./chunk-NXIYV2NM.js";
import "./chunk-5GH5G2LK.js";
import "./chunk-GK4654RV.js";
import "./chunk-TRAAN4U7.js";
import "./chunk-HPUHTQIN.js";
import "./chunk-4N5UHQZS.js";
import "./chunk-PGNE4OZX.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import "./chunk-HXAFTLVT.js";
import "./chunk-Z4JKDUNB.js";
export {
  auditAndReport,
  watchAudits
};
