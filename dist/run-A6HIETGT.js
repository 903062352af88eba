import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  SourceLines,
  columns,
  diffBlock,
  drawing,
  html,
  multiline,
  note,
  pageText,
  problemEntries,
  prompts,
  section,
  whyTree
} from "./chunk-QNLSPJBS.js";
import "./chunk-66NBBVHM.js";
import {
  sharedCauseLines,
  sharedCauseTitle,
  sharedCauses
} from "./chunk-ITD6Q7J3.js";
import {
  runNotes,
  runTally
} from "./chunk-5GN7HA4N.js";
import {
  failuresOf,
  foldedFailures,
  todoPassedNote
} from "./chunk-VVSCZPZF.js";
import "./chunk-UWA5SXJF.js";
import "./chunk-D3KCD275.js";
import {
  placeText,
  prettyProblem
} from "./chunk-4H3OXDX3.js";
import {
  plain
} from "./chunk-5Q2BSNO2.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import "./chunk-FABSRBXC.js";
import "./chunk-ZNX6LSGB.js";
import "./chunk-Z4JKDUNB.js";

// src/report/html/run.ts
var MOST_DRAWINGS = 60;
var MOST_OPEN = 10;
var RULES_QUOTED = 1;
var LEGEND = { gone: "missing", new: "unexpected" };
var ORDER = ["failed", "todo", "skipped", "passed"];
var TONES = { failed: "bad", todo: "unsure", skipped: "quiet", passed: "good" };
var ROLES = { gave: "gave an unexpected value", tried: "was tried" };
function writeHtmlRun(report, output) {
  const tests = report.tests.toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
  const graphs = tests.flatMap(failuresOf).flatMap(({ graph }) => graph ?? []);
  const drawn = new Set(graphs.slice(0, MOST_DRAWINGS));
  const sources = new SourceLines();
  const testEntries = tests.map((test, index) => {
    const parts = failuresOf(test).map(
      (failure) => failurePart(drawn.has(failure.graph) ? failure : { ...failure, graph: void 0 }, sources)
    );
    return {
      status: test.status,
      tone: TONES[test.status],
      title: test.name,
      place: placeText(test),
      remark: test.todoPassed ? todoPassedNote : test.reason,
      body: parts.length > 0 && parts,
      isOpen: test.status === "failed" && index < MOST_OPEN
    };
  });
  const undrawn = `The first ${MOST_DRAWINGS} of ${counted(graphs.length, "failure")} are drawn: --grep picks others.`;
  output.write(
    pageText({
      command: "km-test",
      tone: report.exitCode === 0 ? "good" : "bad",
      headline: runTally(report),
      summary: [`Ran for ${report.seconds.toFixed(2)} s.`, ...graphs.length > MOST_DRAWINGS ? [undrawn] : []],
      entries: [...problemEntries(report.problems), ...report.updates.map(updateEntry), ...testEntries],
      rest: closingNotes(report)
    })
  );
}
function failurePart(failure, sources) {
  const { query, message, error, why, graph, sources: rules = [] } = failure;
  const found = [
    query !== void 0 && prompts([query]),
    !(error && message.includes(error.message)) && html`<p>${message}</p>`,
    error && html`<pre class="problem">${multiline(prettyProblem(error, plain).join("\n"))}</pre>`,
    answers(failure)
  ];
  const quoted = rules.slice(0, RULES_QUOTED).map((rule) => sources.excerpt(rule, ROLES[rule.role]) ?? ruleNote(rule));
  const lines = [sources.excerpt(failure, "the test"), ...quoted, ...rules.slice(RULES_QUOTED).map(ruleNote)];
  return html`<div class="part">${columns(
    [section("What happened", found), section("Why", whyTree(why))],
    section("Instances", drawing(graph, LEGEND))
  )}${section("Source", lines.some(Boolean) && lines)}</div>`;
}
function ruleNote({ file, line, role, rule }) {
  return note(`${placeText({ file, line })} ${ROLES[role]}: ${rule}`);
}
function answers({ diff, expected, actual }) {
  if (diff?.some(({ kind }) => kind !== "same")) return diffBlock(diff);
  return [
    expected !== void 0 && html`<pre>expected: ${multiline(expected)}</pre>`,
    actual !== void 0 && html`<pre>actual:   ${multiline(actual)}</pre>`
  ];
}
function updateEntry({ file, line, test, query, diff, after }) {
  const body = [prompts([query]), diffBlock(diff.length > 0 ? diff : [{ kind: "unexpected", text: after }])];
  return { status: "updated", tone: "unsure", title: test, place: placeText({ file, line }), body };
}
function closingNotes(report) {
  const causes = sharedCauses(foldedFailures(report)).map((cause) => [
    sharedCauseTitle(cause),
    ...sharedCauseLines(cause, plain)
  ]);
  return [...causes, ...runNotes(report)].map(
    (lines) => html`<pre class="card body">${multiline(lines.join("\n"))}</pre>`
  );
}
export {
  writeHtmlRun
};
