import { Float, type KmNumber } from './term.ts';
export declare function isInteger(n: unknown): n is number | bigint;
export declare function isZero(n: KmNumber): boolean;
export declare function toDouble(n: KmNumber): number;
export declare function single(n: number): Float;
export declare function float(n: number, isDouble: boolean): Float;
export declare function toFloat(n: KmNumber, isDouble: boolean): Float;
export declare function isDoubleFloat(n: KmNumber): boolean;
export declare function add(a: KmNumber, b: KmNumber): KmNumber;
export declare function subtract(a: KmNumber, b: KmNumber): KmNumber;
export declare function multiply(a: KmNumber, b: KmNumber): KmNumber;
/** Lisp's `/`: a zero divisor is an error. KM's infix `/` has answers of its own for that. */
export declare function divide(a: KmNumber, b: KmNumber): KmNumber;
export declare function negate(n: KmNumber): KmNumber;
export declare function absolute(n: KmNumber): KmNumber;
export declare function floor(n: KmNumber): number | bigint;
export declare function power(base: KmNumber, exponent: KmNumber): KmNumber;
/** Applies a function of doubles. The result is a single float unless `n` is a double. */
export declare function irrational(n: KmNumber, operate: (x: number) => number): Float;
export declare function squareRoot(n: KmNumber): Float;
export declare function exponential(n: KmNumber): Float;
/** Natural, unless a base is given. */
export declare function logarithm(n: KmNumber, base?: KmNumber): KmNumber;
/** -1, 0 or 1. Exact across kinds, so 1/10 is not 0.1. */
export declare function compareNumbers(a: KmNumber, b: KmNumber): number;
/** KM's `=` on numbers: the tolerance is absolute above 1 and relative below it, so only zero equals zero. */
export declare function withinTolerance(a: KmNumber, b: KmNumber, tolerance: KmNumber): boolean;
