import { type Problem } from '../km/index.ts';
import { type Result, type Value } from './values.ts';
export interface EngineOptions {
    /** What relative paths are relative to. Default: the process's working directory. */
    readonly cwd?: string;
    /** Seconds for one `ask`, or for loading one file. Default: 30. */
    readonly timeout?: number;
    /** Evaluation steps for one `ask`. */
    readonly maxSteps?: number;
}
export interface Answer {
    readonly values: readonly Value[];
    /** The answer as KM prints it: `(_Engine2 _Chassis3)`, or `NIL`. */
    readonly text: string;
    /** What the query printed. */
    readonly output: string;
}
/** A state that its engine can return to. */
export interface Checkpoint {
    readonly depth: number;
}
/** A query or a KB had mistakes. The message lists them with their places. */
export declare class KmProblemsError extends Error {
    readonly problems: readonly Problem[];
    readonly name = "KmProblemsError";
    constructor(problems: readonly Problem[]);
}
/** One KM world. Engines share nothing, and none writes a file. */
export interface Engine {
    /** Loads files, folders and globs. Throws `KmProblemsError` with every error; the forms without one stay loaded. */
    load(...paths: string[]): void;
    /** Like `load`, for KM text. `file` is the name that errors give it. */
    loadText(text: string, file?: string): void;
    /** Evaluates each form as the `KM>` prompt does, and gives the last answer. Throws `KmProblemsError` at an error. */
    ask(query: string): Answer;
    checkpoint(): Checkpoint;
    /** Undoes all that happened since, later checkpoints too. The checkpoint can be used again. */
    rollback(checkpoint: Checkpoint): void;
    /** Lets Lisp escapes call the procedure: after `define('double', …)`, `#'(LAMBDA () (DOUBLE 2))` does. */
    define(name: string, procedure: (...args: Value[]) => Result): void;
}
export declare function createEngine({ cwd, timeout, maxSteps }?: EngineOptions): Engine;
