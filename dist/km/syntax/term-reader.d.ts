import { KmError } from './problem.ts';
import type { Source } from './source.ts';
import { Sym, type Term } from './term.ts';
export interface ReadOptions {
    /** Reads as Lisp does: names fold to upper case, except under `#$`. */
    readonly foldCase?: boolean;
    /** Gets the inside of each `#| |#` comment, and the term just before it in the same list or at the top level. */
    readonly onComment?: (text: string, previous: Term | undefined) => void;
}
/** Why reading could not go on. With 'unfinished', the text ends inside a list, a string or the like. */
export interface Stop {
    readonly kind: 'unfinished' | 'runs-on' | 'stray-close' | 'too-deep';
    readonly offset: number;
}
/** Reads one term after another, without recursion. */
export declare class TermReader {
    private readonly source;
    private readonly options;
    position: number;
    /** Where the last term began. */
    start: number;
    /** Set when `read` gives nothing, unless the text has simply ended. */
    stop: Stop | undefined;
    /** The mistakes in the last term that did not stop the reading of it. */
    faults: KmError[];
    private readonly text;
    private readonly inLispFile;
    private foldCase;
    private previous;
    /** The items of all the open lists, end to end. */
    private readonly items;
    private itemCount;
    private hasDot;
    private uninternedCount;
    /** One entry in each for every open list or prefix. */
    private readonly prefixes;
    private readonly offsets;
    private readonly firstItems;
    private readonly outerFoldCase;
    private depth;
    constructor(source: Source, options?: ReadOptions, position?: number);
    read(): Term | undefined;
    /** Gives nothing for a piece that only opens something, or is a comment. */
    private readPiece;
    /** One `has` form cannot be a slot of another. In the margin, it shows that the other was never closed. */
    private runsOn;
    private open;
    private close;
    private joinAtDot;
    private applyPrefix;
    private readMark;
    private readString;
    /** The quick way for the usual name. Gives nothing for one that holds an escape or an inner colon. */
    private readPlainName;
    private readToken;
    /** Parses the token at `at`, whose end is looked for from `from`. */
    private parse;
    private readHash;
    private readUninterned;
    private skipComment;
    private isInside;
    private halt;
    /** Gives a stand-in for the faulty term, so that reading can go on. Text that `#+` skips has no faults. */
    private fault;
}
/** The head that the reader gives to `#(a b)`. */
export declare const VECTOR_LITERAL: Sym;
