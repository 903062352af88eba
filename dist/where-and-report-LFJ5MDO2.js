import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  writeJsonWhere,
  writePrettyWhere
} from "./chunk-XMJ35ESL.js";
import "./chunk-6BTVIYDF.js";
import {
  chooseKb,
  openProject,
  requireKb
} from "./chunk-UK6JQDEP.js";
import {
  openOutputsFor,
  streamOutput
} from "./chunk-QSL4HI2U.js";
import {
  prettyProblems
} from "./chunk-Z4D3SXY5.js";
import "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-QK5TGUQD.js";
import {
  findName
} from "./chunk-6ZGU6H7J.js";
import "./chunk-4TDXLF2Q.js";
import "./chunk-Q6PPQQZQ.js";
import "./chunk-AQTDTWRZ.js";
import "./chunk-J63OHSB6.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-NXIYV2NM.js";
import "./chunk-5GH5G2LK.js";
import "./chunk-GK4654RV.js";
import "./chunk-HPUHTQIN.js";
import "./chunk-PGNE4OZX.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import {
  isError
} from "./chunk-HXAFTLVT.js";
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
