import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  findKb
} from "./chunk-LOPK5IS3.js";
import "./chunk-OQJ3TMPM.js";
import "./chunk-6K5MQUBF.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-GLQCL7WT.js";
import "./chunk-Z4JKDUNB.js";
export {
  findKb
};
