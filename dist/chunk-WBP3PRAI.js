import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  movePattern
} from "./chunk-7JJYPK57.js";
import {
  inlineYamlValue
} from "./chunk-Y5MNOAKK.js";

// src/project/kb-lines.ts
import { dirname, resolve } from "node:path";
function kbLines(kb, path, cwd = process.cwd()) {
  const items = kb.map((pattern) => {
    const relative = movePattern(pattern, cwd, dirname(resolve(cwd, path)));
    return /^[\w./-]+$/.test(relative) ? relative : inlineYamlValue(relative);
  });
  if (items.length === 0) return [];
  return items.length === 1 ? [`kb: ${items[0]}`] : ["kb:", ...items.map((item) => `  - ${item}`)];
}

// src/run/updates/with-allowances.ts
function withAllowances(test, result) {
  const codes = result.steps.map(({ failure }) => failure?.kind === "unchecked" ? failure.error?.code : void 0);
  if (codes.every((code) => code === void 0)) return test;
  return { ...test, steps: test.steps.map((step, index) => codes[index] ? { ...step, allow: codes[index] } : step) };
}

export {
  kbLines,
  withAllowances
};
