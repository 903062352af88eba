import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runAndReport,
  wantsCoverage
} from "./chunk-4ZPDEUG6.js";
import "./chunk-BMXNJOSM.js";
import "./chunk-PZAUAL42.js";
import "./chunk-ITJCMNOS.js";
import "./chunk-MFPF5PJF.js";
import "./chunk-OWTMY7WS.js";
import "./chunk-TGRCHUJB.js";
import "./chunk-VDUGFT2X.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-ZGJKAXMG.js";
import "./chunk-HCMSW5U5.js";
import "./chunk-OUA2LZMD.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-C6Z2FITY.js";
import "./chunk-DAGGFWVI.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-NDSZGMW3.js";
import "./chunk-SWAG62FE.js";
import "./chunk-GK4654RV.js";
import "./chunk-CH722KQD.js";
import "./chunk-4N5UHQZS.js";
import "./chunk-KXUTWPV5.js";
import "./chunk-BJUZWNTA.js";
import "./chunk-4NSKLWXB.js";
import "./chunk-SXN2OPOF.js";
import "./chunk-Z4JKDUNB.js";
export {
  runAndReport,
  wantsCoverage
};
