import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  expandKb,
  missingKb
} from "./chunk-KPLFTICV.js";
import {
  messageWithFix
} from "./chunk-6K5MQUBF.js";
import {
  UsageError
} from "./chunk-TFV2DZ5T.js";

// src/cli/kb-argument.ts
function findKb(patterns) {
  const found = expandKb(patterns, process.cwd());
  if (found.missing.length > 0) throw new UsageError(found.missing.map(missingKb).map(messageWithFix).join("\n"));
  return found;
}

export {
  findKb
};
