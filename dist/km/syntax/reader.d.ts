import { type Problem } from './problem.ts';
import { type Range, Source } from './source.ts';
import type { Term } from './term.ts';
import { type ReadOptions } from './term-reader.ts';
export type { ReadOptions };
/** A top-level form. */
export interface ReadForm {
    readonly term: Term;
    readonly span: Range;
    /** The form closed too early, and that has been reported. This is its part before the stray parenthesis. */
    readonly isCutShort?: boolean;
}
/** Reads lazily. A form with a mistake in its text is reported and left out, and reading goes on after it. */
export declare function readForms(source: Source, onProblem: (problem: Problem) => void, options?: ReadOptions & {
    readonly keepsCutShort?: boolean;
    readonly from?: number;
}): Iterable<ReadForm>;
/** The one term in `text`. Throws `KmError` if there is a mistake, no term or a second one. */
export declare function readTerm(text: string, options?: ReadOptions): Term;
/** True if the text ends inside a list, a string or a comment, so that more text could complete it. */
export declare function isIncomplete(text: string): boolean;
