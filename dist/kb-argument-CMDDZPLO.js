import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  findKb
} from "./chunk-NC5YQYRW.js";
import "./chunk-X4KZDPT4.js";
import "./chunk-WRL4LFGP.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-GD4RDQBG.js";
import "./chunk-Z4JKDUNB.js";
export {
  findKb
};
