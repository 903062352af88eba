export {
  type RunOptions,
  type RunResult,
  runSpecs,
  type StepResult,
  type Summary,
  type TestResult,
} from './features/run/index.ts';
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
