import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  explainRefusal,
  fileOutput,
  openOutputs,
  render,
  streamOutput
} from "./chunk-YAH6QA2T.js";
import "./chunk-GLDKKYBG.js";
import "./chunk-5DLQET7I.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-XSNC45HL.js";
import "./chunk-XQT3CCVE.js";
import "./chunk-GD4RDQBG.js";
import "./chunk-UT3NI62M.js";
import "./chunk-Z4JKDUNB.js";
export {
  explainRefusal,
  fileOutput,
  openOutputs,
  render,
  streamOutput
};
