import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  printableLines
} from "./chunk-5Q2BSNO2.js";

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

export {
  prettyDiff
};
