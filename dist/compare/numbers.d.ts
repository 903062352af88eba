import { type KmNumber } from '../km/index.ts';
/** How far apart two numbers may be. `rounding`: a float by one part in a million, and exact numbers not at all. */
export type Tolerance = number | 'rounding';
/** With no `tolerance`, KM's default rule for `=`. */
export declare function sameNumber(a: KmNumber, b: KmNumber, tolerance: Tolerance | undefined): boolean;
/** True at least whenever `sameNumber` is, of these two or of any two that lie around them. */
export declare function areClose(low: number, high: number, tolerance: Tolerance | undefined): boolean;
