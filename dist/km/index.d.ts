export type { Checkpoint, Contrast, Engine, EvaluateOptions, KbView, Outcome } from './api.ts';
export * from './diagnose/index.ts';
export { createEngine } from './engine.ts';
export type { Host } from './forms/host.ts';
export type { Budget } from './reason/budget.ts';
export type { Observer } from './reason/observer.ts';
export * from './syntax/index.ts';
export type { Rule } from './syntax/term.ts';
