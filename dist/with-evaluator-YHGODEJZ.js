import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Evaluator
} from "./chunk-NAQ7BUZV.js";
import {
  chooseKb,
  openProject
} from "./chunk-DTTDEYDE.js";
import {
  streamOutput
} from "./chunk-QVGETDCG.js";
import "./chunk-UYCXVVIO.js";
import {
  clearProgress,
  showProgress
} from "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-ELPUGHKP.js";
import "./chunk-HFPGVPFN.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-UDDE7D5J.js";
import "./chunk-23LAIHTP.js";
import "./chunk-FABSRBXC.js";
import "./chunk-SDQJY7LQ.js";
import "./chunk-SGE3VUYG.js";
import "./chunk-FLIIS33G.js";
import "./chunk-LWR24DPP.js";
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
