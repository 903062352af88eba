import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  findKb
} from "./chunk-MRFTAK4U.js";
import "./chunk-3LKTCPLQ.js";
import "./chunk-YQKVJRZR.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-GD4RDQBG.js";
import "./chunk-Z4JKDUNB.js";
export {
  findKb
};
