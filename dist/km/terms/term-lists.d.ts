import { type Term } from '../syntax/term.ts';
/** The answer to an expression, or what a slot stores. */
export type Values = readonly Term[];
export declare const NONE: readonly never[];
/** Above this length, a list is worth indexing before it is searched many times. */
export declare const SHORT = 16;
export declare function includes(terms: Values, term: Term): boolean;
export declare function identicalLists(a: Values, b: Values): boolean;
/** A test for membership of `terms`, to be asked about `times` times. */
export declare function memberTest(terms: Values, times: number): (term: Term) => boolean;
export declare function without<T extends Term>(terms: readonly T[], unwanted: Values): readonly T[];
export declare function isSubset(part: Values, whole: Values): boolean;
export declare function sameSet(a: Values, b: Values): boolean;
/** Pairs off equal terms, one for one, and gives what is left of each side. `mayPair` is asked about those on the left. */
export declare function cancelShared(left: Values, right: Values, mayPair?: (term: Term, position: number) => boolean): [Values, Values];
/** KM quirk: after the first term of `part`, an expression counts only if it is the very same one, and not if it is a copy. */
export declare function isSubbag(part: Values, whole: Values): boolean;
/** Keeps the first of each group of equal terms. */
export declare function distinct<T extends Term>(terms: readonly T[]): readonly T[];
/** Keeps the last of each group of equal terms. The choice shows in the order of KM's answers. */
export declare function distinctLast<T extends Term>(terms: readonly T[]): readonly T[];
export declare function concat<T>(a: readonly T[], b: readonly T[]): readonly T[];
/** `flatMap`, which V8 runs several times slower than this loop. */
export declare function gather<T, R>(items: readonly T[], results: (item: T) => readonly R[]): readonly R[];
