import { type Problem } from './problem.ts';
import type { Source, Span } from './source.ts';
/** One code of a comment `; km-test allow CODE: the reason`. */
export interface Allowance {
    /** Empty if the comment names none. */
    readonly code: string;
    /** Empty if the comment gives none. It then allows nothing. */
    readonly reason: string;
    /** The line that it is for: its own if it follows other text, or else the next that is not a comment. */
    readonly line: number;
    /** The comment itself. */
    readonly span: Span;
}
export declare function allowancesIn(source: Source): readonly Allowance[];
/** The comment that allows a finding with this code on this line of the source, if there is one. */
export declare function allowanceFor(source: Source, line: number | undefined, code: string): Allowance | undefined;
/** For an allowance that no finding needed, or that is not written in full. */
export declare function unusedAllowanceWarning({ code, reason, line, span }: Allowance): Problem;
