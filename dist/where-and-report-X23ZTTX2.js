import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  writeJsonWhere,
  writePrettyWhere
} from "./chunk-UBO6YKFG.js";
import "./chunk-WYHBU3AA.js";
import {
  chooseKb,
  openProject,
  requireKb
} from "./chunk-DTTDEYDE.js";
import {
  openOutputsFor,
  streamOutput
} from "./chunk-QVGETDCG.js";
import {
  prettyProblems
} from "./chunk-UYCXVVIO.js";
import "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-ELPUGHKP.js";
import {
  findName
} from "./chunk-YZUVL6ET.js";
import "./chunk-O27WEF4L.js";
import "./chunk-UNUVAVIW.js";
import "./chunk-YNLTKN5Q.js";
import "./chunk-P6D37SEQ.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-UDDE7D5J.js";
import "./chunk-23LAIHTP.js";
import "./chunk-FABSRBXC.js";
import "./chunk-GVM5XKL6.js";
import "./chunk-SGE3VUYG.js";
import "./chunk-FLIIS33G.js";
import {
  isError
} from "./chunk-LWR24DPP.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/jobs/where-and-report.ts
async function whereAndReport({ name, kb, reporters }) {
  const project = await openProject();
  requireKb(kb, project, "where");
  const { files, warnings } = chooseKb(kb, project);
  const outputs = await openOutputsFor({ names: ["pretty", "json"], piped: "pretty" }, reporters, { kb });
  const found = findName(name, files, process.cwd());
  const problems = [...warnings, ...found.problems];
  for (const { name: reporter, output } of outputs) {
    if (reporter === "pretty") writePrettyWhere(found, output);
    if (reporter === "json") writeJsonWhere({ ...found, problems }, output);
  }
  const stderr = streamOutput(process.stderr);
  writeBlocks(stderr, prettyProblems(problems, stderr.style));
  return problems.some(isError) ? 1 : 0;
}
export {
  whereAndReport
};
