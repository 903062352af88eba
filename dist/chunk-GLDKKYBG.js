import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  indent,
  printable,
  printableLines
} from "./chunk-XQT3CCVE.js";
import {
  clip,
  counted,
  placeText
} from "./chunk-GD4RDQBG.js";
import {
  groupBy
} from "./chunk-UT3NI62M.js";

// src/report/pretty-problems.ts
var EXCERPT_WIDTH = 110;
function groupRepeats(problems) {
  const keyOf = ({ severity, code, message, fix, related }) => JSON.stringify([severity, code, message, fix, related]);
  return [...groupBy(problems, keyOf).values()];
}
function prettyProblems(problems, style) {
  return groupRepeats(problems).map(([first, ...repeats]) => [
    ...prettyProblem(first, style),
    ...repeats.map((repeat) => style.dim(`  also at ${printable(placeText(repeat))}`))
  ]);
}
function prettyProblem(problem, style) {
  const { severity, code, fix, related = [] } = problem;
  const place = placeText(problem);
  const label = (severity === "error" ? style.red : style.yellow)(`${severity}[${code}]`);
  const [headline, ...more] = printableLines(problem.message);
  return [
    `${place && `${style.bold(printable(place))}: `}${label}: ${headline}`,
    ...indent([
      ...more,
      ...excerptLines(problem, style),
      ...related.map((each) => printable([placeText(each), each.note].filter(Boolean).join(": "))),
      ...fix === void 0 ? [] : printableLines(`fix: ${fix}`).map(style.cyan)
    ])
  ];
}
function excerptLines({ excerpt, line }, style) {
  if (excerpt === void 0) return [];
  const start = excerpt.caret < EXCERPT_WIDTH - 20 ? 0 : excerpt.caret - 40;
  const before = (start > 0 ? "\u2026" : "") + excerpt.text.slice(start, excerpt.caret);
  const text = clip(before + excerpt.text.slice(excerpt.caret), EXCERPT_WIDTH);
  const number = String(line ?? "");
  return [
    `${style.dim(`${number} |`)} ${printable(text)}`,
    `${style.dim(`${" ".repeat(number.length)} |`)} ${" ".repeat(printable(before).length)}${style.red("^")}`
  ];
}
function countProblems(problems) {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  return { errors, warnings: problems.length - errors };
}
function problemTally(problems) {
  const { errors, warnings } = countProblems(problems);
  return `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
}

export {
  prettyProblems,
  prettyProblem,
  countProblems,
  problemTally
};
