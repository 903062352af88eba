import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Evaluator
} from "./chunk-F5KMQHAO.js";
import {
  chooseKb,
  openProject
} from "./chunk-BTMNTEVY.js";
import {
  streamOutput
} from "./chunk-ZJS2H7DV.js";
import "./chunk-ZOK5QU32.js";
import {
  clearProgress,
  showProgress
} from "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-XNOCCANG.js";
import "./chunk-HFPGVPFN.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-W2MBT73F.js";
import "./chunk-5FXVXBC7.js";
import "./chunk-GK4654RV.js";
import "./chunk-4N5UHQZS.js";
import "./chunk-3VFKKD7G.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import "./chunk-DRBZA7CA.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/with-evaluator.ts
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
