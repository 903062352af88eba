import type { Term } from '../km/index.ts';
import type { Comparison } from './comparison.ts';
import type { Mode } from './match-shapes.ts';
/** One value of an answer, or one line of printed output, in canonical text. */
export interface DiffLine {
    /** `missing` was expected and did not come; `unexpected` came and was not expected. */
    readonly kind: 'same' | 'missing' | 'unexpected';
    readonly text: string;
}
export interface Difference {
    readonly expected: string;
    readonly actual: string;
    readonly diff: readonly DiffLine[];
    /** The actual values that should not be there, and the unforeseen instances inside them. */
    readonly unexpected: readonly Term[];
}
/** How the two answers differ. A value that matched is shown with the labels that it was expected under. */
export declare function difference(comparison: Comparison, { partial, ordered }?: Mode): Difference;
/** The values that an answer holds although they are excluded, or undefined if there are none. */
export declare function intrusion(comparison: Comparison): Omit<Difference, 'expected'> | undefined;
export declare function diffLines(expected: string[], actual: string[]): DiffLine[];
export declare function texts(values: readonly {
    readonly text: string;
}[]): string[];
