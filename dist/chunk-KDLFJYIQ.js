import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  movePattern
} from "./chunk-ELPUGHKP.js";
import {
  inlineYamlValue
} from "./chunk-UDDE7D5J.js";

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

export {
  kbLines
};
