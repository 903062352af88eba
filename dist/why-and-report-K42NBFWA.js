import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  whyRenderers
} from "./chunk-PQCL24V2.js";
import {
  Evaluator
} from "./chunk-HO2PC7CP.js";
import "./chunk-6BTVIYDF.js";
import "./chunk-XXBUAH7V.js";
import "./chunk-MIWTNDK2.js";
import {
  chooseKb,
  openProject
} from "./chunk-UK6JQDEP.js";
import {
  openOutputsFor,
  streamOutput
} from "./chunk-QSL4HI2U.js";
import "./chunk-Z4D3SXY5.js";
import {
  clearProgress,
  showProgress
} from "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import {
  whyReporters
} from "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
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
import {
  isError
} from "./chunk-HXAFTLVT.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/jobs/why-and-report.ts
async function whyAndReport(request) {
  const { kb, reporters = [] } = request;
  const outputs = await openOutputsFor(whyReporters, reporters, { kb });
  const result = await askWhy(request);
  for (const { name, output } of outputs) {
    if (name === "html") (await import("./why-ZKGUFMTP.js")).writeHtmlWhy(result, output);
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
