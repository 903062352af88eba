import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Evaluator
} from "./chunk-HO2PC7CP.js";
import {
  chooseKb,
  openProject
} from "./chunk-UK6JQDEP.js";
import {
  streamOutput
} from "./chunk-QSL4HI2U.js";
import "./chunk-Z4D3SXY5.js";
import {
  clearProgress,
  showProgress
} from "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-QK5TGUQD.js";
import "./chunk-HFPGVPFN.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-NXIYV2NM.js";
import "./chunk-5GH5G2LK.js";
import "./chunk-GK4654RV.js";
import "./chunk-4N5UHQZS.js";
import "./chunk-PGNE4OZX.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import "./chunk-HXAFTLVT.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/jobs/with-evaluator.ts
async function withEvaluator({ kb, timeout, defaultTimeout, maxSteps, isRecorded }, use) {
  const streams = { stdout: streamOutput(process.stdout), stderr: streamOutput(process.stderr) };
  const project = await openProject();
  const { files, warnings } = chooseKb(kb, project);
  const settings = {
    cwd: process.cwd(),
    files,
    seconds: timeout ?? project.timeout ?? defaultTimeout,
    maxSteps: maxSteps ?? project.maxSteps,
    isRecorded
  };
  const evaluator = new Evaluator(settings, streams);
  try {
    evaluator.report(warnings);
    showProgress("Loading\u2026");
    await evaluator.load();
    clearProgress();
    return await use(evaluator, streams) ? 0 : 1;
  } finally {
    await evaluator.close();
  }
}
export {
  withEvaluator
};
