import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runSpecs
} from "./chunk-FEOZ6DJW.js";
import {
  inlineYamlValue
} from "./chunk-PMPJ7YUA.js";
import {
  displayPath,
  stat
} from "./chunk-KPLFTICV.js";

// src/init/draft.ts
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
async function tryDraft(path, text, options) {
  const draft = join(dirname(path), `.draft-${process.pid}.spec.yaml`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text);
  try {
    return { result: await runSpecs([draft], options), text: readFileSync(draft, "utf8") };
  } finally {
    rmSync(draft, { force: true });
  }
}
function kbLines(kb, path) {
  const items = kb.map((pattern) => {
    const portable = stat(pattern) ? pattern : pattern.replaceAll("\\", "/");
    const relative = displayPath(resolve(portable), dirname(resolve(path)));
    return /^[\w./-]+$/.test(relative) ? relative : inlineYamlValue(relative, false);
  });
  if (items.length === 0) return [];
  return items.length === 1 ? [`kb: ${items[0]}`] : ["kb:", ...items.map((item) => `  - ${item}`)];
}

export {
  tryDraft,
  kbLines
};
