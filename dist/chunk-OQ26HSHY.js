import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  failuresOf
} from "./chunk-CFUDBKLZ.js";
import {
  problemTally
} from "./chunk-EG55K5JL.js";
import {
  indent,
  printable,
  printableLines
} from "./chunk-FSRV62RG.js";
import {
  placeText
} from "./chunk-6K5MQUBF.js";
import {
  groupBy
} from "./chunk-CH722KQD.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";

// src/report/run-summary.ts
function testTally(tests) {
  const byStatus = groupBy(tests, ({ status }) => status);
  return ["passed", "failed", "skipped", "todo"].filter((status) => status === "passed" || byStatus.has(status)).map((status) => `${byStatus.get(status)?.length ?? 0} ${status}`).join(", ");
}
function runTally({ tests, problems, updates, bailed }) {
  return [
    `${counted(tests.length, "test")}: ${testTally(tests)}`,
    problems.length > 0 && problemTally(problems),
    updates.length > 0 && `${counted(updates.length, "answer")} written`,
    bailed && "stopped at the first failure"
  ].filter(Boolean).join("; ");
}
function runNotes({ tests, coverageSummary }) {
  const coverage = coverageSummary ? printableLines(coverageSummary.table) : [];
  return [missingLisp(tests), passingTodos(tests), coverage].filter((lines) => lines.length > 0);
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
function passingTodos(tests) {
  const lines = tests.filter((test) => test.todoPassed).map((test) => printable(`${placeText(test)} ${test.name}`));
  return lines.length === 0 ? [] : ["These tests pass now, so their todo marks can go:", ...indent(lines)];
}

export {
  testTally,
  runTally,
  runNotes
};
