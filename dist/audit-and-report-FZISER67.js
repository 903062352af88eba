import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  auditAndReport
} from "./chunk-VR52GU2F.js";
import "./chunk-VJK7NB2J.js";
import "./chunk-EFCGFF5R.js";
import "./chunk-BMXNJOSM.js";
import "./chunk-ITJCMNOS.js";
import "./chunk-OWTMY7WS.js";
import "./chunk-TGRCHUJB.js";
import "./chunk-VDUGFT2X.js";
import "./chunk-TFV2DZ5T.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-HCMSW5U5.js";
import "./chunk-OUA2LZMD.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-5HBHTHLW.js";
import "./chunk-C6Z2FITY.js";
import "./chunk-WGEWI5I5.js";
import "./chunk-DAGGFWVI.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-NDSZGMW3.js";
import "./chunk-SWAG62FE.js";
import "./chunk-GK4654RV.js";
import "./chunk-WVVA53ZO.js";
import "./chunk-CH722KQD.js";
import "./chunk-4N5UHQZS.js";
import "./chunk-KXUTWPV5.js";
import "./chunk-BJUZWNTA.js";
import "./chunk-4NSKLWXB.js";
import "./chunk-SXN2OPOF.js";
import "./chunk-Z4JKDUNB.js";
export {
  auditAndReport
};
