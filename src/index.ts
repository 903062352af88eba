export type { RunOptions, RunResult, StepResult, Summary, TestResult } from './features/run/index.ts';
export { runSpecs } from './features/run/index.ts';
export type { Problem } from './km/index.ts';
export {
  type Answer,
  type Checkpoint,
  createEngine,
  type Engine,
  type EngineOptions,
  KmProblemsError,
} from './library/engine.ts';
export type { Name, Result, Value } from './library/values.ts';
