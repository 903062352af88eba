import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  explainRefusal,
  fileOutput,
  openOutputs,
  render,
  streamOutput
} from "./chunk-D4GHTHNW.js";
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
  explainRefusal,
  fileOutput,
  openOutputs,
  render,
  streamOutput
};
