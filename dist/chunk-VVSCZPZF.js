import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  placeText
} from "./chunk-4H3OXDX3.js";
import {
  counted
} from "./chunk-PJHY3TFN.js";
import {
  groupBy
} from "./chunk-ZNX6LSGB.js";

// src/report/failures.ts
var todoPassedNote = "This test passes now, so its todo mark can go.";
function failuresOf({ file, line, name: test, error, steps }) {
  const failures = steps.flatMap(
    ({ line: line2, query, failure }) => failure ? [{ ...failure, file, line: line2, test, query }] : []
  );
  return error ? [{ kind: "error", message: error.message, error, file, line, test }, ...failures] : failures;
}
function foldedFailures({ tests, problems }) {
  const failures = tests.filter(({ status }) => status === "failed").flatMap(failuresOf);
  const groups = groupBy(failures, (each) => each.query === void 0 ? `${each.file}
${each.message}` : each);
  const shown = new Set(problems.map(placeText));
  return [...groups.values()].map(([first, ...rest]) => {
    const test = rest.length === 0 ? first.test : `${first.test}, and ${counted(rest.length, "other test")}`;
    const cause = first.query === void 0 && first.error ? placeText(first.error) : void 0;
    if (!cause || !shown.has(cause)) return { ...first, test };
    return { ...first, test, error: void 0, message: `Not run, because of the error at ${cause}.` };
  });
}

export {
  todoPassedNote,
  failuresOf,
  foldedFailures
};
