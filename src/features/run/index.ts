export { findSuites } from './find-suites.ts';
export type { RunOptions, UpdateChoice } from './options.ts';
export type {
  DiffLine,
  RuleHits,
  RuleSource,
  RunResult,
  StepFailure,
  StepResult,
  Summary,
  TestResult,
  Update,
} from './results.ts';
export { runSpecs } from './run-specs.ts';
export { addWitnesses, type WitnessTest } from './updates/add-witnesses.ts';
export { type Addition, SpecDraft } from './updates/spec-draft.ts';
