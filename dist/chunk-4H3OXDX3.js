import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  indent,
  printable,
  printableLines
} from "./chunk-5Q2BSNO2.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  clip
} from "./chunk-FABSRBXC.js";
import {
  groupBy,
  isError
} from "./chunk-ZNX6LSGB.js";

// src/report/wording.ts
function placeText({ file, line, column }) {
  return [file, line, column].filter((part) => part !== void 0).join(":");
}
function messageWithFix({ message, fix }) {
  if (fix === void 0) return message;
  return `${message}${/[.?!]$/.test(message) ? "" : "."} ${fix}`;
}
var NAMES_LISTED = 8;
function listed(names, most = NAMES_LISTED, more = `and ${names.length - most} more`) {
  return (names.length > most ? [...names.slice(0, most), more] : names).join(", ");
}

// src/report/problem-text.ts
var EXCERPT_WIDTH = 110;
var MOST_BLOCKS = 500;
var MOST_PLACES = 100;
var THE_REST = "--reporter json lists them all";
function groupRepeats(problems) {
  const keyOf = ({ severity, code, message, fix, related }) => JSON.stringify([severity, code, message, fix, related]);
  return [...groupBy(problems, keyOf).values()];
}
function prettyProblems(problems, style) {
  const groups = groupRepeats(problems);
  const rank = ([{ severity }]) => Number(severity !== "error");
  const hidden = new Set(groups.toSorted((a, b) => rank(a) - rank(b)).slice(MOST_BLOCKS));
  const blocks = groups.filter((group) => !hidden.has(group)).map((group) => groupLines(group, style));
  if (hidden.size === 0) return blocks;
  return [...blocks, [`Not shown: ${problemTally([...hidden].flat())}. ${THE_REST}.`]];
}
function groupLines([first, ...repeats], style) {
  const places = repeats.slice(0, MOST_PLACES).map((repeat) => `also at ${printable(placeText(repeat))}`);
  const more = repeats.length - places.length;
  if (more > 0) places.push(`and at ${counted(more, "more place")}: ${THE_REST}`);
  return [...prettyProblem(first, style), ...places.map((place) => style.dim(`  ${place}`))];
}
function prettyProblem(problem, style) {
  const { severity, code, fix, related = [] } = problem;
  const place = placeText(problem);
  const paint = severity === "error" ? style.red : style.yellow;
  const label = paint(`${severity}[${code}]`);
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
  const errors = problems.filter(isError).length;
  return { errors, warnings: problems.length - errors };
}
function problemTally(problems) {
  const { errors, warnings } = countProblems(problems);
  return `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
}

export {
  placeText,
  messageWithFix,
  listed,
  prettyProblems,
  prettyProblem,
  countProblems,
  problemTally
};
