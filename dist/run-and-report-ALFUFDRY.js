import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runAndReport,
  wantsCoverage
} from "./chunk-OC4UR2FT.js";
import "./chunk-QTKEUKTG.js";
import "./chunk-5U4VPZS3.js";
import "./chunk-3I4XNPPG.js";
import "./chunk-MFPF5PJF.js";
import "./chunk-5JDCAYOS.js";
import "./chunk-LSLC47LS.js";
import "./chunk-VDUGFT2X.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-ZGJKAXMG.js";
import "./chunk-J2AGMG3Q.js";
import "./chunk-P5A63KL2.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-OT4YVSCL.js";
import "./chunk-VIUZXIAG.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-OOKV36KW.js";
import "./chunk-5ORYADSR.js";
import "./chunk-GK4654RV.js";
import "./chunk-CH722KQD.js";
import "./chunk-4N5UHQZS.js";
import "./chunk-Z5U4TOUA.js";
import "./chunk-FVB6LTWQ.js";
import "./chunk-IQKHHGUL.js";
import "./chunk-ANMQKTBK.js";
import "./chunk-Z4JKDUNB.js";
export {
  runAndReport,
  wantsCoverage
};
