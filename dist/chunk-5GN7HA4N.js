import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  failuresOf
} from "./chunk-VVSCZPZF.js";
import {
  problemTally
} from "./chunk-4H3OXDX3.js";
import {
  indent,
  printable,
  printableLines
} from "./chunk-5Q2BSNO2.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  groupBy
} from "./chunk-ZNX6LSGB.js";

// src/report/run-text.ts
function testTally(tests) {
  const byStatus = groupBy(tests, ({ status }) => status);
  return ["passed", "failed", "skipped", "todo"].filter((status) => status === "passed" || byStatus.has(status)).map((status) => `${byStatus.get(status)?.length ?? 0} ${status}`).join(", ");
}
function runTally({ tests, problems, updates, bailed }) {
  const marks = updates.filter(({ key }) => key === "todo").length;
  return [
    `${counted(tests.length, "test")}: ${testTally(tests)}`,
    problems.length > 0 && problemTally(problems),
    updates.length > marks && `${counted(updates.length - marks, "answer")} written`,
    marks > 0 && `${counted(marks, "todo mark")} removed`,
    bailed && "stopped at the first failure"
  ].filter(Boolean).join("; ");
}
function runNotes({ tests, coverageSummary }) {
  const coverage = coverageSummary ? printableLines(coverageSummary.table) : [];
  return [missingLisp(tests), coverage].filter((lines) => lines.length > 0);
}
function missingLisp(tests) {
  const calls = tests.flatMap((test) => {
    const names = new Set(failuresOf(test).flatMap(({ error }) => error?.lispName ?? []));
    return [...names];
  });
  if (calls.length === 0) return [];
  const lines = [...groupBy(calls, (name) => name)].sort(([, a], [, b]) => b.length - a.length).map(([name, uses]) => printable(`${name}: ${counted(uses.length, "test")}`));
  return [
    "needs-lisp: nothing defines these functions. Name a .lisp file that does as part of the KB.",
    ...indent(lines)
  ];
}

export {
  testTally,
  runTally,
  runNotes
};
