import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runAndReport,
  wantsCoverage
} from "./chunk-TW645GCD.js";
import "./chunk-TPRAHMOS.js";
import "./chunk-4KT7JXKI.js";
import "./chunk-ZP77UERG.js";
import "./chunk-UV7V2KFG.js";
import "./chunk-MFPF5PJF.js";
import "./chunk-TSZIXPDV.js";
import "./chunk-6BTVIYDF.js";
import "./chunk-37XC2IID.js";
import "./chunk-CZBNEZG5.js";
import "./chunk-MIWTNDK2.js";
import "./chunk-ZJS2H7DV.js";
import "./chunk-ZOK5QU32.js";
import "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-ZGJKAXMG.js";
import "./chunk-32EDLIGD.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-46Y2IQ6M.js";
import "./chunk-XNOCCANG.js";
import "./chunk-XGDSJPVV.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-HD5K2A24.js";
import "./chunk-UPXMU65R.js";
import "./chunk-W2MBT73F.js";
import "./chunk-5FXVXBC7.js";
import "./chunk-GK4654RV.js";
import "./chunk-J53XUTL3.js";
import "./chunk-4N5UHQZS.js";
import "./chunk-3VFKKD7G.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import "./chunk-DRBZA7CA.js";
import "./chunk-Z4JKDUNB.js";
export {
  runAndReport,
  wantsCoverage
};
