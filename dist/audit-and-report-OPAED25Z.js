import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  auditAndReport
} from "./chunk-PLU33HJ7.js";
import "./chunk-RJF6UR35.js";
import "./chunk-TTDUKBTB.js";
import "./chunk-HCZDCN2P.js";
import "./chunk-2XXPJ724.js";
import "./chunk-YR4OOC4L.js";
import "./chunk-YBHCUGIB.js";
import "./chunk-X4KZDPT4.js";
import "./chunk-WRL4LFGP.js";
import "./chunk-YAH6QA2T.js";
import "./chunk-GLDKKYBG.js";
import "./chunk-5DLQET7I.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-XSNC45HL.js";
import "./chunk-XQT3CCVE.js";
import "./chunk-GD4RDQBG.js";
import "./chunk-UT3NI62M.js";
import "./chunk-Z4JKDUNB.js";
export {
  auditAndReport
};
