import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  placeAt
} from "./chunk-SXN2OPOF.js";

// src/run/unchecked.ts
var UNCHECKED_CODES = [
  "errors-off",
  "empty-suite",
  "all-skipped",
  "cannot-fail",
  "stale-todo",
  "unchecked-error"
];
function strictly(problem) {
  return UNCHECKED_CODES.some((code) => code === problem.code) ? { ...problem, severity: "error" } : problem;
}
function isOurRefusal({ code }) {
  return code === "needs-lisp" || code === "unsupported";
}
var ALL_SKIPPED = {
  severity: "warning",
  code: "all-skipped",
  message: "Every test is skipped, so this run checks nothing.",
  fix: "Take the skip mark off at least one."
};
function errorsOffWarnings(kb) {
  const origin = kb.errorsSwitchedOff();
  if (origin === void 0) return [];
  return [
    {
      severity: "warning",
      code: "errors-off",
      message: "*ON-ERROR* is left at IGNORE, so no error after this point is reported.",
      fix: "Remove this, or put (SETQ *ON-ERROR* 'ABORT) after the forms that need it.",
      ...placeAt(origin.span)
    }
  ];
}

export {
  strictly,
  isOurRefusal,
  ALL_SKIPPED,
  errorsOffWarnings
};
