import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runAndReport,
  wantsCoverage
} from "./chunk-RH5DS3M7.js";
import "./chunk-DX4MVHSY.js";
import "./chunk-RJF6UR35.js";
import "./chunk-LMOTRIAQ.js";
import "./chunk-TTDUKBTB.js";
import "./chunk-HCZDCN2P.js";
import "./chunk-TIXY4MSK.js";
import "./chunk-QCEU52WH.js";
import "./chunk-AHZW7L2B.js";
import "./chunk-YR4OOC4L.js";
import "./chunk-NWGYYQZY.js";
import "./chunk-W5ROUGIE.js";
import "./chunk-NEDPCNEV.js";
import "./chunk-HLR2VZJA.js";
import "./chunk-YBHCUGIB.js";
import "./chunk-3LKTCPLQ.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-YQKVJRZR.js";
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
  runAndReport,
  wantsCoverage
};
