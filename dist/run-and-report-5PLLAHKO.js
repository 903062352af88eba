import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runAndReport,
  wantsCoverage
} from "./chunk-W2DP5AWV.js";
import "./chunk-ZFU366XI.js";
import "./chunk-6N57KD5F.js";
import "./chunk-OQ26HSHY.js";
import "./chunk-CFUDBKLZ.js";
import "./chunk-HUGI2UWF.js";
import "./chunk-IEZD3XTI.js";
import "./chunk-FEOZ6DJW.js";
import "./chunk-EKNOJZAJ.js";
import "./chunk-YR4OOC4L.js";
import "./chunk-PMPJ7YUA.js";
import "./chunk-K5YUWO3A.js";
import "./chunk-6WISAEZS.js";
import "./chunk-76IEFO3L.js";
import "./chunk-YBHCUGIB.js";
import "./chunk-KPLFTICV.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-D4GHTHNW.js";
import "./chunk-EG55K5JL.js";
import "./chunk-2IU2X4D7.js";
import "./chunk-XSNC45HL.js";
import "./chunk-FSRV62RG.js";
import "./chunk-6K5MQUBF.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-CH722KQD.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-GK4654RV.js";
import "./chunk-BY4KAFQZ.js";
import "./chunk-Z4JKDUNB.js";
export {
  runAndReport,
  wantsCoverage
};
