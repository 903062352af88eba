import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  writeJsonWhere,
  writePrettyWhere
} from "./chunk-3K7P2MTU.js";
import "./chunk-UWA5SXJF.js";
import {
  chooseKb,
  openProject,
  requireKb
} from "./chunk-BLFSGMJ7.js";
import {
  openOutputsFor,
  streamOutput
} from "./chunk-FLFO2FFG.js";
import {
  prettyProblems
} from "./chunk-4H3OXDX3.js";
import "./chunk-UJML3GBQ.js";
import "./chunk-TW53VKA3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-7JJYPK57.js";
import {
  findName
} from "./chunk-VYDWILVU.js";
import "./chunk-NMMBPSKP.js";
import "./chunk-T7JEQSCY.js";
import "./chunk-5B6AQNDQ.js";
import "./chunk-HSKU3QZG.js";
import "./chunk-PJHY3TFN.js";
import "./chunk-Y5MNOAKK.js";
import "./chunk-2S2PD5DM.js";
import "./chunk-FABSRBXC.js";
import "./chunk-QMGHSDYJ.js";
import "./chunk-A4W3NRG4.js";
import "./chunk-UJW3WINH.js";
import "./chunk-FLIIS33G.js";
import {
  isError
} from "./chunk-ZNX6LSGB.js";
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
