import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  SourceLines,
  columns,
  drawing,
  html,
  multiline,
  pageText,
  problemEntries,
  prompts,
  section,
  whyTree
} from "./chunk-QNLSPJBS.js";
import "./chunk-66NBBVHM.js";
import "./chunk-UWA5SXJF.js";
import "./chunk-D3KCD275.js";
import {
  placeText
} from "./chunk-4H3OXDX3.js";
import "./chunk-5Q2BSNO2.js";
import "./chunk-PJHY3TFN.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/report/html/why.ts
var LONGEST_HEADLINE = 120;
var MOST_EXCERPTS = 30;
function writeHtmlWhy(result, output) {
  const { forms, answer, why, graph, problems, exitCode } = result;
  const sources = new SourceLines();
  const places = new Map(placesIn(why).map((place) => [placeText(place), place]));
  const excerpts = [...places.values()].slice(0, MOST_EXCERPTS).flatMap((place) => sources.excerpt(place) ?? []);
  const asked = [
    prompts(forms),
    answer !== void 0 && html`<pre class="diff"><span>${multiline(answer)}</span></pre>`
  ];
  const rest = html`<div class="card body">${columns(
    [section("Question", asked), section("Why", whyTree(why))],
    section("Instances", drawing(graph))
  )}${section("Source", excerpts.length > 0 && excerpts)}</div>`;
  const tone = exitCode === 0 ? "quiet" : "bad";
  output.write(
    pageText({
      command: "km-test why",
      tone,
      headline: headlineOf(result),
      summary: [],
      entries: problemEntries(problems),
      rest
    })
  );
}
function headlineOf({ forms, missing, answer }) {
  const query = clip(forms.at(-1) ?? "", LONGEST_HEADLINE);
  if (answer === void 0) return `${query} has no answer`;
  return missing === void 0 ? `Why ${query} is ${clip(answer, LONGEST_HEADLINE)}` : `Is ${missing} in ${query}?`;
}
function placesIn(nodes) {
  return nodes.flatMap(({ file, line, children }) => [
    ...file === void 0 || line === void 0 ? [] : [{ file, line }],
    ...placesIn(children)
  ]);
}
export {
  writeHtmlWhy
};
