import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  auditAndReport,
  watchAudits
} from "./chunk-42IXFDKG.js";
import "./chunk-IJ2PLFJH.js";
import "./chunk-Q7RAHOQW.js";
import "./chunk-7LRP7FGD.js";
import "./chunk-TPRAHMOS.js";
import "./chunk-4KT7JXKI.js";
import "./chunk-ZP77UERG.js";
import "./chunk-UV7V2KFG.js";
import "./chunk-MFPF5PJF.js";
import "./chunk-XKOZMMCL.js";
import "./chunk-TSZIXPDV.js";
import "./chunk-6BTVIYDF.js";
import "./chunk-ODBCLP7N.js";
import "./chunk-37XC2IID.js";
import "./chunk-CZBNEZG5.js";
import "./chunk-MIWTNDK2.js";
import "./chunk-BTMNTEVY.js";
import "./chunk-LHTARLNP.js";
import "./chunk-ZOK5QU32.js";
import "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CI4YSHGQ.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-ECAKGLNI.js";
import "./chunk-ZGJKAXMG.js";
import "./chunk-XQLRVEY7.js";
import "./chunk-MESMYC2P.js";
import "./chunk-IIWXN5NR.js";
import "./chunk-Z3CO5CFL.js";
import "./chunk-PN3PMF6M.js";
import "./chunk-SU5UVWER.js";
import "./chunk-46Y2IQ6M.js";
import "./chunk-XNOCCANG.js";
import "./chunk-W5CRXX54.js";
import "./chunk-Y2WYMG3G.js";
import "./chunk-FP3K7M7P.js";
import "./chunk-4YNXW6AS.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-Y2MSCVOC.js";
import "./chunk-K76FX3TI.js";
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
  auditAndReport,
  watchAudits
};
