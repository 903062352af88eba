import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  whyRenderers
} from "./chunk-HIX3ZBV7.js";
import {
  Evaluator
} from "./chunk-5FA3QIH3.js";
import "./chunk-UWA5SXJF.js";
import "./chunk-ID5PLPON.js";
import "./chunk-D3KCD275.js";
import {
  chooseKb,
  openProject
} from "./chunk-BLFSGMJ7.js";
import {
  openOutputsFor,
  streamOutput
} from "./chunk-FLFO2FFG.js";
import "./chunk-4H3OXDX3.js";
import {
  clearProgress,
  showProgress
} from "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import {
  whyReporters
} from "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-7JJYPK57.js";
import "./chunk-HFPGVPFN.js";
import "./chunk-HSKU3QZG.js";
import "./chunk-PJHY3TFN.js";
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-SDQJY7LQ.js";
import "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import {
  isError
} from "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/jobs/why-and-report.ts
async function whyAndReport(request) {
  const { kb, reporters = [] } = request;
  const outputs = await openOutputsFor(whyReporters, reporters, { kb });
  const result = await askWhy(request);
  for (const { name, output } of outputs) {
    if (name === "html") (await import("./why-YBWDMHFL.js")).writeHtmlWhy(result, output);
    else if (name !== "github") whyRenderers[name](result, output);
  }
  return result.exitCode;
}
async function askWhy({ forms, kb, missing, reporters = [], timeout, maxSteps }) {
  const project = await openProject();
  const { files, warnings } = chooseKb(kb, project);
  const seconds = timeout ?? project.timeout ?? DEFAULT_TIMEOUT;
  const setup = { cwd: process.cwd(), files, seconds, maxSteps: maxSteps ?? project.maxSteps, isRecorded: false };
  const evaluator = new Evaluator(setup, {
    stdout: streamOutput(process.stdout),
    stderr: streamOutput(process.stderr)
  });
  try {
    showProgress("Loading\u2026");
    const problems = [...warnings, ...await evaluator.call("load")];
    clearProgress();
    if (problems.some(isError)) return { forms, missing, why: [], problems, exitCode: 1 };
    const result = await evaluator.why({ forms, missing, gathersGraph: reporters.some(({ name }) => name === "html") });
    return { ...result, problems: [...problems, ...result.problems] };
  } finally {
    await evaluator.close();
  }
}
export {
  whyAndReport
};
