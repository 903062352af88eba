import { type Term } from '../syntax/term.ts';
import { type Values } from '../terms/term-lists.ts';
import type { Store } from './store.ts';
/** KM's `=`: numbers are equal within the tolerance, sets and bags in any order, and no two `(a …)` ever are. */
export declare class ValueEquality {
    private readonly store;
    /** For each name's id, the last pass of `distinct` that met it. */
    private seenIn;
    private pass;
    constructor(store: Store);
    equal(a: Term, b: Term): boolean;
    sameSet(a: Values, b: Values): boolean;
    private sameBag;
    private bucketWidth;
    /** Resolves unified names, and keeps the first of each group of equal values. */
    distinct(unresolved: Values): Values;
    /** The values that are not among `old`. Names are told apart as they are written, and a list is always new. */
    added(values: Values, old: Values): Values;
    private grow;
}
