import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runAndReport,
  wantsCoverage
} from "./chunk-VKPQOEDI.js";
import "./chunk-N5PU5K2V.js";
import "./chunk-6N57KD5F.js";
import "./chunk-B3ACH5OV.js";
import "./chunk-CFUDBKLZ.js";
import "./chunk-EGC4JZTL.js";
import "./chunk-IEZD3XTI.js";
import "./chunk-YMCJJIB7.js";
import "./chunk-YK42LS4T.js";
import "./chunk-YR4OOC4L.js";
import "./chunk-UEB4LC27.js";
import "./chunk-BFMFSY4B.js";
import "./chunk-4BIGLZRO.js";
import "./chunk-RZIVNDGJ.js";
import "./chunk-YBHCUGIB.js";
import "./chunk-OQJ3TMPM.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-36FT67TV.js";
import "./chunk-4OHXZNUJ.js";
import "./chunk-2IU2X4D7.js";
import "./chunk-XSNC45HL.js";
import "./chunk-FSRV62RG.js";
import "./chunk-6K5MQUBF.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-CH722KQD.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-GK4654RV.js";
import "./chunk-GLQCL7WT.js";
import "./chunk-Z4JKDUNB.js";
export {
  runAndReport,
  wantsCoverage
};
