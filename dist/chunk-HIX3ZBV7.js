import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  problemJson,
  writeJson
} from "./chunk-UWA5SXJF.js";
import {
  queryLines,
  whyLines
} from "./chunk-ID5PLPON.js";
import {
  prettyProblems
} from "./chunk-4H3OXDX3.js";
import {
  writeBlocks
} from "./chunk-CQ3UNKJU.js";
import {
  printableLines
} from "./chunk-5Q2BSNO2.js";

// src/report/why-renderers.ts
function writePrettyWhy({ forms, answer, why, problems }, output) {
  const { style } = output;
  const asked = answer === void 0 ? [] : [...queryLines(forms.at(-1) ?? "", style), ...printableLines(answer)];
  const isSelfEvident = answer !== void 0 && why.length === 0;
  const reasons = isSelfEvident ? ["No rule or fact lies behind this answer."] : whyLines(why, style);
  writeBlocks(output, [...prettyProblems(problems, style), asked, reasons]);
}
var whyRenderers = {
  pretty: writePrettyWhy,
  json: ({ answer, missing, why, problems }, output) => writeJson(output, { answer, missing, why, problems: problems.map(problemJson) })
};

export {
  whyRenderers
};
