import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  runDraft
} from "./chunk-ERMNSASJ.js";

// src/init/draft.ts
import { resolve } from "node:path";
async function tryDraft(path, text, options) {
  const draft = { path: resolve(path), bytes: Buffer.from(text) };
  const result = await runDraft(draft, options);
  return { result, text: draft.bytes.toString() };
}

export {
  tryDraft
};
