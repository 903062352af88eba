import { type Problem } from './problem.ts';
import { type ReadForm } from './reader.ts';
import type { Source } from './source.ts';
/** What reading a KM file for loading gives, in order. Terms are immutable, so any engine can load it, any number of times. */
export type Reading = readonly (ReadForm | Problem)[];
/** KM evaluates a form that closes too early as far as it goes, and only then meets the mistake. */
export declare function readForLoading(source: Source, onProblem: (problem: Problem) => void): Iterable<ReadForm>;
/** KM quirk: a top-level `NIL` or `()` ends a file. That is an error if more than comments follow it. */
export declare function untilNil(forms: Iterable<ReadForm>, onProblem: (problem: Problem) => void): Iterable<ReadForm>;
export declare function readAll(source: Source): Reading;
/** Gives what `readForLoading` would. */
export declare function replay(reading: Reading, onProblem: (problem: Problem) => void): Iterable<ReadForm>;
