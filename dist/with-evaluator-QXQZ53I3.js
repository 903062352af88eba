import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  Evaluator
} from "./chunk-5FA3QIH3.js";
import {
  chooseKb,
  openProject
} from "./chunk-BLFSGMJ7.js";
import {
  streamOutput
} from "./chunk-FLFO2FFG.js";
import "./chunk-4H3OXDX3.js";
import {
  clearProgress,
  showProgress
} from "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-7JJYPK57.js";
import "./chunk-HFPGVPFN.js";
import "./chunk-HSKU3QZG.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-SDQJY7LQ.js";
import "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import "./chunk-ZNX6LSGB.js";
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
