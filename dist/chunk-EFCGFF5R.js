import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runDraft
} from "./chunk-HCMSW5U5.js";
import {
  movePattern
} from "./chunk-OUA2LZMD.js";
import {
  inlineYamlValue
} from "./chunk-SWAG62FE.js";

// src/init/draft.ts
import { dirname, resolve } from "node:path";
async function tryDraft(path, text, options) {
  const draft = { path: resolve(path), bytes: Buffer.from(text) };
  const result = await runDraft(draft, options);
  return { result, text: draft.bytes.toString() };
}
function kbLines(kb, path) {
  const items = kb.map((pattern) => {
    const relative = movePattern(pattern, process.cwd(), dirname(resolve(path)));
    return /^[\w./-]+$/.test(relative) ? relative : inlineYamlValue(relative);
  });
  if (items.length === 0) return [];
  return items.length === 1 ? [`kb: ${items[0]}`] : ["kb:", ...items.map((item) => `  - ${item}`)];
}

export {
  tryDraft,
  kbLines
};
