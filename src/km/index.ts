export type { Budget, Checkpoint, Engine, EvaluateOptions, Host, KbView, Observer, Outcome, Rule } from './api.ts';
export { createEngine } from './engine.ts';
export * from './syntax/index.ts';
