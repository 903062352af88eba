export { AllowComments } from './checks/allowances.ts';
export { isUnchecked, strictly } from './checks/unchecked.ts';
export { coveragePercent, coverageTotals, ruleLines } from './coverage-totals.ts';
export { perform, runWork } from './executor.ts';
export { findSuites, SUITE_NAMES } from './find-suites.ts';
export { DEFAULT_TIMEOUT, type RunOptions, type UpdateChoice } from './options.ts';
export { fixturesOf, Selection, tasksOf } from './plan.ts';
export { readRun } from './read-run.ts';
export type { SpecSuite, Suite } from './read-suite.ts';
export * from './results.ts';
export { runReading, runSpecs } from './run-specs.ts';
export { Session, StackOverflow } from './sessions/session.ts';
export { Sessions } from './sessions/sessions.ts';
export {
  type Fixture,
  type Limits,
  type Settings,
  type Task,
  type TestCase,
  testsOf,
  type Work,
  withoutTerms,
} from './task.ts';
export { placedTestCases, testCaseScripts } from './test-cases.ts';
export { addWitnesses, type WitnessTest } from './updates/add-witnesses.ts';
export { type Addition, SpecDraft } from './updates/spec-draft.ts';
