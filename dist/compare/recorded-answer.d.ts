import { type KbView, type Sym, type Term } from '../km/index.ts';
import { Labels } from './labels.ts';
/** An answer as canonical text, value by value. It says all that comparing needs, so it outlives its engine. */
export type RecordedAnswer = readonly string[];
/** `labels` may know some individuals already. Throws `CompareError` for an answer that is too large. */
export declare function recordAnswer(values: readonly Term[], kb: KbView, labels?: Labels): RecordedAnswer;
/**
 * True if the two differ in no more than labels, the order of a set, and the rounding of floats. The `fixed` labels mean
 * the same individual in both. Throws `CompareError` if the search takes too long.
 */
export declare function sameAnswer(a: RecordedAnswer, b: RecordedAnswer, fixed?: readonly Sym[]): boolean;
/**
 * The `tolerance` that a step needs, if it is to expect one whole answer and refuse the other.
 * Undefined if the `usual` one will do, which by default is KM's.
 */
export declare function toleranceBetween(expected: string, other: string, usual?: number): number | undefined;
