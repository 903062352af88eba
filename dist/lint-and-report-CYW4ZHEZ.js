import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  LINT_CODES,
  lint
} from "./chunk-LR7QDEND.js";
import {
  TapWriter,
  junitXml,
  problemCase
} from "./chunk-3JDTQ5LI.js";
import {
  problemAnnotation,
  problemSections,
  publishToGitHub
} from "./chunk-X2WJNERN.js";
import {
  problemJson,
  writeJson
} from "./chunk-UWA5SXJF.js";
import {
  chooseKb,
  openProject,
  refuseIfAny,
  requireKb
} from "./chunk-BLFSGMJ7.js";
import {
  openOutputs,
  render
} from "./chunk-FLFO2FFG.js";
import {
  countProblems,
  prettyProblems,
  problemTally
} from "./chunk-4H3OXDX3.js";
import "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-7JJYPK57.js";
import "./chunk-T7JEQSCY.js";
import {
  placedAt
} from "./chunk-HSKU3QZG.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-QMGHSDYJ.js";
import "./chunk-A4W3NRG4.js";
import "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import {
  isError,
  nearestName
} from "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/report/lint-text.ts
function lintPassed({ problems }) {
  return countProblems(problems).errors === 0;
}
function lintTally({ files, problems }) {
  return `${counted(files, "file")}: ${problemTally(problems)}`;
}

// src/report/github/lint.ts
function writeGithubLint(report, output) {
  const { problems } = report;
  const heading = { markdown: `## ${lintPassed(report) ? "\u2705" : "\u274C"} km-test lint

${lintTally(report)}` };
  publishToGitHub(output, [
    { annotations: problems.map(problemAnnotation), summary: [heading, ...problemSections(problems)] }
  ]);
}

// src/report/json/lint.ts
function writeJsonLint({ files, problems }, output) {
  writeJson(output, { summary: { files, ...countProblems(problems) }, problems: problems.map(problemJson) });
}

// src/report/junit/lint.ts
function writeJunitLint({ problems }, output) {
  output.write(junitXml(problems.length === 0 ? [{ file: "km-test", name: "lint" }] : problems.map(problemCase)));
}

// src/report/pretty/lint.ts
function writePrettyLint(report, output) {
  const { style } = output;
  const paint = lintPassed(report) ? style.green : style.red;
  writeBlocks(output, [...prettyProblems(report.problems, style), [paint(lintTally(report))]]);
}

// src/report/tap/lint.ts
function writeTapLint(report, output) {
  const tap = new TapWriter(output);
  for (const problem of report.problems) tap.problem(problem);
  if (lintPassed(report)) tap.point({ ok: true, name: lintTally(report) });
  else tap.comment([lintTally(report)]);
  tap.end();
}

// src/report/lint-renderers.ts
var lintRenderers = {
  pretty: writePrettyLint,
  tap: writeTapLint,
  json: writeJsonLint,
  junit: writeJunitLint,
  github: writeGithubLint
};

// src/cli/jobs/lint-and-report.ts
async function lintAndReport({ kb, ignore, strict, reporters }) {
  const project = await openProject();
  requireKb(kb, project, "lint");
  const ignored = ignore ? flaggedCodes(ignore) : projectCodes(project);
  const outputs = await openOutputs(reporters, { kb });
  const { files, warnings } = chooseKb(kb, project);
  const found = lint(files, process.cwd());
  const problems = [...warnings, ...found.problems].filter(({ code }) => !ignored.includes(code)).map((problem) => strict ? { ...problem, severity: "error" } : problem);
  render(outputs, lintRenderers, { files: found.files, problems });
  return problems.some(isError) ? 1 : 0;
}
function flaggedCodes(flags) {
  const codes = flags.flatMap((flag) => flag.split(","));
  refuseIfAny(codes.filter((code) => !LINT_CODES.includes(code)).map(unknownCode));
  return codes;
}
function projectCodes({ ignore = [] }) {
  const unknown = ignore.filter(({ text }) => !LINT_CODES.includes(text));
  refuseIfAny(unknown.map((entry) => placedAt(unknownCode(entry.text), entry)));
  return ignore.map(({ text }) => text);
}
function unknownCode(code) {
  const nearest = nearestName(code, LINT_CODES);
  const fix = nearest === void 0 ? `The codes are ${LINT_CODES.join(", ")}.` : `Did you mean ${nearest}?`;
  return { severity: "error", code: "usage", message: `Lint has no code ${code}.`, fix };
}
export {
  lintAndReport
};
