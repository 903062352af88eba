import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  unmatched
} from "./chunk-NJYYRLEW.js";

// src/audit/new-problems.ts
function newProblems(before, after) {
  const wording = ({ code, message }) => `${code} ${message.replace(/\d+/g, "0")}`;
  const setting = (problem) => `${wording(problem)} ${problem.file} ${problem.excerpt?.text}`;
  return unmatched(unmatched(after, before, setting), unmatched(before, after, setting), wording);
}

export {
  newProblems
};
