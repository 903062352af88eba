import { type Problem } from './problem.ts';
import { Source, type Span } from './source.ts';
import type { List, Term } from './term.ts';
import { type ReadOptions } from './term-reader.ts';
export type { ReadOptions };
/** A top-level form. `end` is the offset just past it. */
export interface ReadForm {
    readonly term: Term;
    readonly span: Span;
    readonly end: number;
    /** The form closed too early, and that has been reported. This is its part before the stray parenthesis. */
    readonly isCutShort?: boolean;
}
/** Reads lazily. A form with a mistake in its text is reported and left out, and reading goes on after it. */
export declare function readForms(source: Source, onProblem: (problem: Problem) => void, options?: ReadOptions & {
    readonly keepsCutShort?: boolean;
}): Iterable<ReadForm>;
/** The one term in `text`. Throws `KmError` if there is a mistake, no term or a second one. */
export declare function readTerm(text: string, options?: ReadOptions): Term;
/** True if the text ends inside a list, a string or a comment, so that more text could complete it. */
export declare function isIncomplete(text: string): boolean;
/** Where each item of a list stands, found by reading its text again. Empty for a list that was computed. */
export declare function itemSpans({ source, offset, items }: List): Span[];
export declare function itemSpan(list: List, index: number): Span | undefined;
