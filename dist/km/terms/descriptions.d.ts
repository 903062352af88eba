import { KmError } from '../syntax/problem.ts';
import { List, Sym, type Term } from '../syntax/term.ts';
import { type Values } from './term-lists.ts';
/** One `(slot (values))` of a frame or a description. */
export interface Filler {
    readonly slot: Sym;
    readonly values: Values;
    /** The list of values as it was written, if it was. */
    readonly written?: List;
}
/** The parts of `(a Class with …)` or `(the-class Class with …)`. */
export interface Description {
    readonly className: Term;
    /** The `(slot (values))` lists, not yet checked. */
    readonly pairs: Values;
}
export declare function instanceDescription(term: Term): Description | undefined;
export declare function classDescription(term: Term): Description | undefined;
/** `(a Class with pairs…)` */
export declare function existential({ className, pairs }: Description): List;
export declare function pairOf({ slot, values }: Filler): List;
export declare function checkNotReserved(terms: Values, at?: List): void;
/** Checks the shape of each `(slot (values))`. The expressions among the values are checked only when they run. */
export declare function readFillers(pairs: Values): Filler[];
export declare function notAFiller(pair: Term): KmError;
export declare function valuesFor(fillers: readonly Filler[], slot: Sym): Values;
/** Replaces the first filler of the slot, or adds one at the end. */
export declare function withFiller(fillers: readonly Filler[], slot: Sym, values: Values): readonly Filler[];
/** KM stores a frame's classes before its other slots, and drops a second `instance-of` in the same form. */
export declare function classesFirst(fillers: readonly Filler[]): readonly Filler[];
export declare function fillersWithSelf(fillers: readonly Filler[], self: Term): readonly Filler[];
