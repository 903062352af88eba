import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  findKb
} from "./chunk-LGY2LFTA.js";
import "./chunk-KPLFTICV.js";
import "./chunk-6K5MQUBF.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-BY4KAFQZ.js";
import "./chunk-Z4JKDUNB.js";
export {
  findKb
};
