import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  mutateAndReport,
  progressBar
} from "./chunk-4HJCF2U5.js";
import "./chunk-ZSOC7QPT.js";
import "./chunk-IJ2PLFJH.js";
import "./chunk-4KT7JXKI.js";
import "./chunk-6BTVIYDF.js";
import "./chunk-ZJS2H7DV.js";
import "./chunk-ZOK5QU32.js";
import "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-BNDNQGZB.js";
import "./chunk-ECAKGLNI.js";
import "./chunk-UWVSG55E.js";
import "./chunk-MESMYC2P.js";
import "./chunk-32EDLIGD.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-SU5UVWER.js";
import "./chunk-46Y2IQ6M.js";
import "./chunk-XNOCCANG.js";
import "./chunk-I3QVLKZ5.js";
import "./chunk-FP3K7M7P.js";
import "./chunk-XGDSJPVV.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-HD5K2A24.js";
import "./chunk-UPXMU65R.js";
import "./chunk-W2MBT73F.js";
import "./chunk-5FXVXBC7.js";
import "./chunk-GK4654RV.js";
import "./chunk-7T6DU366.js";
import "./chunk-J53XUTL3.js";
import "./chunk-4N5UHQZS.js";
import "./chunk-3VFKKD7G.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import "./chunk-DRBZA7CA.js";
import "./chunk-Z4JKDUNB.js";
export {
  mutateAndReport,
  progressBar
};
