import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  defaultKbs,
  findSuites,
  readProject,
  readSuite
} from "./chunk-ELPUGHKP.js";
import {
  groupBy
} from "./chunk-LWR24DPP.js";

// src/run/coverage-totals.ts
function coverageTotals(rules) {
  return { rules: rules.length, covered: rules.filter(({ hits }) => hits > 0).length };
}
function coveragePercent({ rules, covered }) {
  return rules === 0 ? 100 : Math.floor(1e3 * covered / rules) / 10;
}
function ruleLines(rules) {
  return [...groupBy(rules, ({ line }) => line)].sort(([a], [b]) => a - b).map(([line, rules2]) => ({ line, rules: rules2 }));
}

// src/run/min-coverage.ts
function holdToMinimum(result, { minCoverage, onProblem }) {
  const { coverage, exitCode, tests } = result;
  const neverStarted = exitCode === 2 && tests.length === 0;
  if (minCoverage === void 0 || coverage === void 0 || neverStarted) return result;
  const totals = coverageTotals(coverage);
  if (totals.rules === 0 || 100 * totals.covered / totals.rules >= minCoverage) return result;
  const problem = {
    severity: "error",
    code: "min-coverage",
    message: `The tests use ${totals.covered} of ${totals.rules} rules (${coveragePercent(totals)}%), and the minimum is ${minCoverage}%.`,
    fix: "Add tests that use the rules on the uncovered lines."
  };
  onProblem?.(problem);
  return { ...result, problems: [...result.problems, problem], exitCode: exitCode || 1 };
}
var MINIMUM_UNCHECKED = {
  severity: "warning",
  code: "min-coverage",
  message: "The project's min-coverage was not checked, because a shard runs only some of the tests.",
  fix: "Check it in a run of all the tests."
};

// src/run/read-run.ts
async function readRun(paths, given, cwd, draft) {
  const start = performance.now();
  const project = await readProject(cwd);
  const { files, problems } = draft ? { files: [draft.path], problems: [] } : findSuites(paths, cwd, project);
  const defaults = defaultKbs(given.kb ?? [], project, cwd);
  const refusals = [...project.problems, ...problems, ...defaults.forKmSuite.problems];
  const warnings = [...defaults.forKmSuite.warnings];
  const suites = [];
  const dependencies = /* @__PURE__ */ new Map();
  for (const path of files) {
    const reading = await readSuite(path, cwd, defaults, draft?.bytes);
    refusals.push(...reading.problems);
    warnings.push(...reading.warnings ?? []);
    dependencies.set(path, [...reading.dependencies, ...project.dependencies]);
    if (reading.suite && project.problems.length === 0) suites.push(reading.suite);
  }
  const asksMinimum = given.minCoverage === void 0 && project.minCoverage !== void 0;
  const owesMinimum = asksMinimum && !draft && given.grep === void 0 && holdsAllSuites(files, project, cwd);
  const isShard = given.shard !== void 0 && given.shard.count > 1;
  const minCoverage = owesMinimum && !isShard ? project.minCoverage : given.minCoverage;
  if (owesMinimum && isShard) warnings.push(MINIMUM_UNCHECKED);
  const options = {
    ...given,
    timeout: given.timeout ?? project.timeout,
    maxSteps: given.maxSteps ?? project.maxSteps,
    minCoverage,
    coverage: given.coverage === true || minCoverage !== void 0
  };
  return { start, cwd, options, suites, refusals, warnings, dependencies };
}
function holdsAllSuites(files, project, cwd) {
  const chosen = new Set(files);
  return findSuites([], cwd, project).files.every((path) => chosen.has(path));
}

export {
  coverageTotals,
  coveragePercent,
  ruleLines,
  holdToMinimum,
  readRun
};
