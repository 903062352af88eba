import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyDiff
} from "./chunk-D3KCD275.js";
import {
  placeText,
  prettyProblem
} from "./chunk-4H3OXDX3.js";
import {
  indent,
  printable,
  printableLines
} from "./chunk-5Q2BSNO2.js";
import {
  clip
} from "./chunk-FABSRBXC.js";

// src/report/why-text.ts
function whyLines(nodes, style) {
  return nodes.flatMap(({ text, file, line, children }) => {
    const place = file === void 0 ? "" : ` ${style.dim(`(${printable(placeText({ file, line }))})`)}`;
    return [`${printable(text)}${place}`, ...indent(whyLines(children, style))];
  });
}

// src/report/failure-text.ts
var SOURCES_SHOWN = 10;
var sourceHeadings = {
  gave: "Rules that gave the unexpected values:",
  tried: "Rules that were tried:"
};
function failureDetails(failure, style) {
  const { query, message, error, sources = [], why = [] } = failure;
  return [
    ...query === void 0 ? [] : queryLines(query, style),
    ...error && message.includes(error.message) ? [] : printableLines(message),
    ...error ? prettyProblem(error, style) : [],
    ...answerLines(failure, style),
    ...why.length > 0 ? ["Why:", ...indent(whyLines(why, style))] : [...sourceLines(sources, "gave", style), ...sourceLines(sources, "tried", style)]
  ];
}
function prettyFailure(failure, style) {
  const label = failure.kind === "needs-lisp" ? style.yellow("NEEDS-LISP") : style.red("FAIL");
  return [heading(label, failure, style), ...indent(failureDetails(failure, style))];
}
function prettyUpdate(label, update, style) {
  const diff = update.diff.length > 0 ? update.diff : [{ kind: "unexpected", text: update.after }];
  return [
    heading(style.cyan(label), update, style),
    ...indent([...queryLines(update.query, style), ...prettyDiff(diff, style)])
  ];
}
function heading(label, { file, line, test }, style) {
  return `${label} ${style.bold(printable(placeText({ file, line })))} ${printable(test)}`;
}
function queryLines(query, style) {
  const [first, ...rest] = printableLines(query);
  return [`${style.dim("KM>")} ${first}`, ...indent(rest, 4)];
}
function answerLines({ diff, expected, actual, message }, style) {
  if (diff?.some(({ kind }) => kind !== "same")) return prettyDiff(diff, style);
  if (message === `The answer is ${actual}.`) return [];
  return [
    ...expected === void 0 ? [] : printableLines(`expected: ${expected}`),
    ...actual === void 0 ? [] : printableLines(`actual:   ${actual}`)
  ];
}
function sourceLines(sources, role, style) {
  const all = sources.filter((source) => source.role === role);
  if (all.length === 0) return [];
  const lines = all.slice(0, SOURCES_SHOWN).map(({ file, line, rule }) => `${printable(placeText({ file, line }))} ${style.dim(printable(clip(rule, 100)))}`);
  if (all.length > SOURCES_SHOWN) lines.push(`and ${all.length - SOURCES_SHOWN} more`);
  return [sourceHeadings[role], ...indent(lines)];
}

export {
  whyLines,
  failureDetails,
  prettyFailure,
  prettyUpdate,
  queryLines
};
