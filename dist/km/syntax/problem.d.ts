import type { Location, Span } from './source.ts';
/** Something wrong with a KB, a spec or a query, as plain data. */
export interface Problem extends Partial<Location> {
    readonly severity: 'error' | 'warning';
    /** Stable: users switch warnings off by it, and an audit compares errors by it. */
    readonly code: string;
    readonly message: string;
    /** What to change, as a sentence. */
    readonly fix?: string;
    /** The offending line, and the index in it that a caret should point at. */
    readonly excerpt?: {
        readonly text: string;
        readonly caret: number;
    };
    /** Other places that take part: each link of a cycle, or the goals of a runaway rule. */
    readonly related?: readonly (Partial<Location> & {
        readonly note: string;
    })[];
    /** With the code `needs-lisp`: the function or operator that nothing defines. */
    readonly lispName?: string;
    /** With `needs-lisp` or `unsupported`: KM as it comes gives an error here too. */
    readonly isKmsError?: boolean;
}
export declare function isError({ severity }: Problem): boolean;
/** True if km-test cut the work short, so that the error says nothing of what KM would answer. */
export declare function isLimit(error: {
    readonly code: string;
} | undefined): boolean;
export type ErrorCode = 'syntax' | 'unknown-form' | 'malformed' | 'reserved-word'
/** The form still has its answer. */
 | 'short-path' | 'top-level-nil' | 'wrong-count' | 'wrong-type' | 'no-value' | 'unbound-variable' | 'unification' | 'constraint' | 'taxonomy-cycle' | 'situation' | 'prototype' | 'arithmetic' | 'file' | 'unsupported' | 'lisp' | 'needs-lisp' | 'size-limit' | 'step-limit' | 'depth-limit' | 'timeout' | 'interrupted'
/** The thread's own stack ran out. The engine's state is then unknown: discard it. */
 | 'stack-overflow'
/** A fault of km-test itself. */
 | 'internal';
export type ErrorDetails = Pick<Problem, 'fix' | 'related' | 'lispName' | 'isKmsError'> & {
    readonly span?: Span;
};
/** Ends the evaluation of one top-level form. The engine turns it into a `Problem`, and places it if it has no span. */
export declare class KmError extends Error {
    readonly code: ErrorCode;
    readonly details: ErrorDetails;
    constructor(code: ErrorCode, message: string, details?: ErrorDetails);
    toProblem(fallback?: Span): Problem;
}
/** The fields of a `Problem` that say where it is. */
export declare function placeAt(span: Span | undefined): Pick<Problem, 'file' | 'line' | 'column' | 'excerpt'>;
