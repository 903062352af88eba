import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  writeJsonWhere,
  writePrettyWhere
} from "./chunk-FMYPI6B5.js";
import "./chunk-6BTVIYDF.js";
import {
  chooseKb,
  openProject,
  requireKb
} from "./chunk-BTMNTEVY.js";
import {
  openOutputsFor,
  streamOutput
} from "./chunk-ZJS2H7DV.js";
import {
  prettyProblems
} from "./chunk-ZOK5QU32.js";
import "./chunk-CSEWPKTB.js";
import "./chunk-TW53VKA3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import "./chunk-CTAIKFG3.js";
import "./chunk-XNOCCANG.js";
import {
  findName
} from "./chunk-42GJ2NEW.js";
import "./chunk-AVB22DKB.js";
import "./chunk-76V2A7XL.js";
import "./chunk-Y2WYMG3G.js";
import "./chunk-FP3K7M7P.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-W2MBT73F.js";
import "./chunk-5FXVXBC7.js";
import "./chunk-GK4654RV.js";
import "./chunk-J53XUTL3.js";
import "./chunk-3VFKKD7G.js";
import "./chunk-FLIIS33G.js";
import "./chunk-CH722KQD.js";
import {
  isError
} from "./chunk-DRBZA7CA.js";
import "./chunk-Z4JKDUNB.js";

// src/cli/where-and-report.ts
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
