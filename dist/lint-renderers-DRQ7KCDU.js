import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  TapWriter,
  junitXml,
  problemAnnotation,
  problemCase,
  problemJson,
  problemSections,
  publishToGitHub,
  writeJson
} from "./chunk-HUGI2UWF.js";
import "./chunk-IEZD3XTI.js";
import {
  countProblems,
  prettyProblems,
  problemTally
} from "./chunk-EG55K5JL.js";
import {
  writeBlocks
} from "./chunk-XSNC45HL.js";
import "./chunk-FSRV62RG.js";
import "./chunk-6K5MQUBF.js";
import "./chunk-CH722KQD.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import "./chunk-GK4654RV.js";
import "./chunk-BY4KAFQZ.js";
import "./chunk-Z4JKDUNB.js";

// src/report/lint-renderers.ts
var lintRenderers = {
  pretty(report, output) {
    const { style } = output;
    const paint = passed(report) ? style.green : style.red;
    writeBlocks(output, [...prettyProblems(report.problems, style), [paint(tally(report))]]);
  },
  tap(report, output) {
    const tap = new TapWriter(output);
    for (const problem of report.problems) tap.problem(problem);
    if (passed(report)) tap.point({ ok: true, name: tally(report) });
    else tap.comment([tally(report)]);
    tap.end();
  },
  json({ files, problems }, output) {
    writeJson(output, { summary: { files, ...countProblems(problems) }, problems: problems.map(problemJson) });
  },
  junit({ problems }, output) {
    output.write(junitXml(problems.length === 0 ? [{ file: "km-test", name: "lint" }] : problems.map(problemCase)));
  },
  github(report, output) {
    const { problems } = report;
    const heading = { markdown: `## ${passed(report) ? "\u2705" : "\u274C"} km-test lint

${tally(report)}` };
    publishToGitHub(output, [
      { annotations: problems.map(problemAnnotation), summary: [heading, ...problemSections(problems)] }
    ]);
  }
};
function passed({ problems }) {
  return countProblems(problems).errors === 0;
}
function tally({ files, problems }) {
  return `${counted(files, "file")}: ${problemTally(problems)}`;
}
export {
  lintRenderers
};
