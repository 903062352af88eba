import { type SearchOptions } from './search.ts';
import { type Shape, type Unknown } from './shape.ts';
export interface Mode {
    /** The answer may have other values too. */
    readonly partial?: boolean;
    readonly ordered?: boolean;
}
/** One side of a comparison. Matching leaves its marks on the shapes, so a side serves once. */
export interface Side {
    readonly shapes: readonly Shape[];
    readonly unknowns: readonly Unknown[];
    readonly parts: number;
}
/** On success, each label's `partner` is its instance. Throws `CompareError` if the search takes too long. */
export declare function matchShapes(expected: Side, actual: Side, mode: Mode, options: SearchOptions): boolean;
/** Pairs what it can, never going back: for each pattern that found a value, that value's position. */
export declare function alignShapes(expected: Side, actual: Side, options: SearchOptions): Map<Shape, number>;
/** The positions of the values that any one pattern matches. */
export declare function findShapes(expected: Side, actual: Side, options: SearchOptions): Set<number>;
