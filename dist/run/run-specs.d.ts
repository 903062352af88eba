import type { RunOptions } from './options.ts';
import type { RunResult } from './results.ts';
/**
 * Runs the specs and `.km` suites that the paths name; with none, the project file's, or else those in specs/ or the
 * working directory.
 * Bad input never makes it throw: it shows in the result's `problems` and `exitCode`.
 */
export declare function runSpecs(paths?: readonly string[], options?: RunOptions): Promise<RunResult>;
