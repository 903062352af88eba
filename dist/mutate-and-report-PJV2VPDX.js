import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  mutateAndReport,
  progressBar
} from "./chunk-IKG3YRG4.js";
import "./chunk-J6D5LDWT.js";
import "./chunk-ZSOC7QPT.js";
import "./chunk-IJ2PLFJH.js";
import "./chunk-6CRINRIS.js";
import "./chunk-RN4YUYH3.js";
import "./chunk-6BTVIYDF.js";
import "./chunk-SKYFCOZJ.js";
import "./chunk-BHQQSPF5.js";
import "./chunk-QSL4HI2U.js";
import "./chunk-Z4D3SXY5.js";
import "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-LW42SOLA.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-5K3ESROZ.js";
import "./chunk-YTH2IKSO.js";
import "./chunk-QK5TGUQD.js";
import "./chunk-EKTQHMUY.js";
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
  mutateAndReport,
  progressBar
};
