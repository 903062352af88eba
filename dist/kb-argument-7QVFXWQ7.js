import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  findKb
} from "./chunk-OELXT5BM.js";
import "./chunk-2U3MI5YE.js";
import "./chunk-EAQHDQ5B.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-GD4RDQBG.js";
import "./chunk-Z4JKDUNB.js";
export {
  findKb
};
