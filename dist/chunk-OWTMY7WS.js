import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  prettyProblem
} from "./chunk-TGRCHUJB.js";
import {
  clip,
  indent,
  placeText,
  printable,
  printableLines
} from "./chunk-CTAIKFG3.js";

// src/report/diff-text.ts
var CONTEXT = 3;
function prettyDiff(diff, style) {
  const blocks = [];
  let folded = [];
  const flush = () => {
    if (folded.length > 1) blocks.push([style.dim(`  \u2026 ${folded.length} more, the same`)]);
    else if (folded.length === 1) blocks.push(diffLine(folded[0], style));
    folded = [];
  };
  missingFirst(diff).forEach((line, index) => {
    const nearby = diff.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1);
    if (nearby.every(({ kind }) => kind === "same")) {
      folded.push(line);
    } else {
      flush();
      blocks.push(diffLine(line, style));
    }
  });
  flush();
  return blocks.flat();
}
function missingFirst(diff) {
  const runs = [[]];
  for (const line of diff) {
    if (line.kind === "same") runs.push([line], []);
    else runs[runs.length - 1].push(line);
  }
  return runs.flatMap((lines) => [
    ...lines.filter(({ kind }) => kind === "missing"),
    ...lines.filter(({ kind }) => kind !== "missing")
  ]);
}
function diffLine({ kind, text }, style) {
  return printableLines(text).map((line) => {
    if (kind === "missing") return style.red(`- ${line}`);
    return kind === "unexpected" ? style.green(`+ ${line}`) : `  ${line}`;
  });
}

// src/report/failure-text.ts
var SOURCES_SHOWN = 10;
var sourceHeadings = {
  gave: "Rules that gave the unexpected values:",
  tried: "Rules that were tried:"
};
function failureDetails(failure, style) {
  const { query, message, error, sources = [] } = failure;
  return [
    ...query === void 0 ? [] : queryLines(query, style),
    ...error && message.includes(error.message) ? [] : printableLines(message),
    ...error ? prettyProblem(error, style) : [],
    ...answerLines(failure, style),
    ...sourceLines(sources, "gave", style),
    ...sourceLines(sources, "tried", style)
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
function answerLines({ diff, expected, actual }, style) {
  if (diff?.some(({ kind }) => kind !== "same")) return prettyDiff(diff, style);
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
  prettyDiff,
  failureDetails,
  prettyFailure,
  prettyUpdate,
  queryLines
};
