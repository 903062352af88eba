import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  whyRenderers
} from "./chunk-DGV3KEOW.js";
import {
  Evaluator
} from "./chunk-NAQ7BUZV.js";
import "./chunk-WYHBU3AA.js";
import "./chunk-6XTU3PVB.js";
import "./chunk-D3KCD275.js";
import {
  chooseKb,
  openProject
} from "./chunk-DTTDEYDE.js";
import {
  openOutputsFor,
  streamOutput
} from "./chunk-QVGETDCG.js";
import "./chunk-UYCXVVIO.js";
import {
  clearProgress,
  showProgress
} from "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import {
  whyReporters
} from "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import {
  DEFAULT_TIMEOUT
} from "./chunk-Z3CO5CFL.js";
import "./chunk-ELPUGHKP.js";
import "./chunk-HFPGVPFN.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-UDDE7D5J.js";
import "./chunk-23LAIHTP.js";
import "./chunk-FABSRBXC.js";
import "./chunk-SDQJY7LQ.js";
import "./chunk-SGE3VUYG.js";
import "./chunk-FLIIS33G.js";
import {
  isError
} from "./chunk-LWR24DPP.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/jobs/why-and-report.ts
async function whyAndReport(request) {
  const { kb, reporters = [] } = request;
  const outputs = await openOutputsFor(whyReporters, reporters, { kb });
  const result = await askWhy(request);
  for (const { name, output } of outputs) {
    if (name === "html") (await import("./why-BAD27BV7.js")).writeHtmlWhy(result, output);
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
