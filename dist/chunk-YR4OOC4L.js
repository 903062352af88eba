import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/run/task.ts
function testsOf(work) {
  if (work.kind === "km-suite") return work.wanted;
  return work.kind === "find-test-cases" ? [] : [work.test];
}

// src/run/verdict.ts
var LIMIT_CODES = /* @__PURE__ */ new Set(["timeout", "step-limit", "depth-limit", "interrupted"]);
function isLimit(error) {
  return error !== void 0 && LIMIT_CODES.has(error.code);
}
function errorFailure(error) {
  return { kind: error.code === "needs-lisp" ? "needs-lisp" : "error", message: error.message, error };
}
function stepResult(line, query, failure) {
  return failure ? { line, query, status: "failed", failure } : { line, query, status: "passed" };
}
function testResult(file, test, steps, seconds) {
  const { name, line, skip, todo } = test;
  const passed = steps.every(({ status }) => status === "passed");
  const mark = skip ?? todo;
  return {
    file,
    line,
    name,
    status: skip ? "skipped" : todo ? "todo" : passed ? "passed" : "failed",
    ...typeof mark === "string" && { reason: mark },
    ...todo && !skip && passed && { todoPassed: true },
    steps,
    seconds
  };
}
function failAll(file, work, error) {
  const tests = testsOf(work).map(({ name, line }) => {
    return { file, line, name, status: "failed", steps: [], error, seconds: 0 };
  });
  return { tests, problems: tests.length === 0 ? [error] : [] };
}
function secondsSince(start) {
  return (performance.now() - start) / 1e3;
}

export {
  testsOf,
  isLimit,
  errorFailure,
  stepResult,
  testResult,
  failAll,
  secondsSince
};
