import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  whyRenderers
} from "./chunk-XXYK3AIY.js";
import {
  Evaluator
} from "./chunk-F5KMQHAO.js";
import "./chunk-6BTVIYDF.js";
import "./chunk-CZBNEZG5.js";
import "./chunk-MIWTNDK2.js";
import {
  chooseKb,
  openProject
} from "./chunk-BTMNTEVY.js";
import {
  openOutputsFor,
  streamOutput
} from "./chunk-ZJS2H7DV.js";
import "./chunk-ZOK5QU32.js";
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
import {
  isError
} from "./chunk-DRBZA7CA.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/why-and-report.ts
async function whyAndReport(request) {
  const { kb, reporters = [] } = request;
  const outputs = await openOutputsFor(whyReporters, reporters, { kb });
  const result = await askWhy(request);
  for (const { name, output } of outputs) {
    if (name === "html") (await import("./why-KZMRFNPX.js")).writeHtmlWhy(result, output);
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
