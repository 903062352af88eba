// Common Lisp's arithmetic, as SBCL does it: rationals stay exact, and a float operand makes a float of its own width.

import { MAX_BITS } from './limits.ts';
import { KmError } from './problem.ts';
import {
  bitLength,
  divisionByZero,
  floorFraction,
  fractionOf,
  integer,
  nearestFloat,
  numberTooBig,
  type Rational,
  rational,
} from './rational.ts';
import { Float, type KmNumber, Ratio } from './term.ts';

export function isInteger(n: unknown): n is number | bigint {
  return typeof n === 'number' || typeof n === 'bigint';
}

export function isZero(n: KmNumber): boolean {
  return n instanceof Float ? n.value === 0 : n === 0;
}

export function toDouble(n: KmNumber): number {
  if (n instanceof Float) return n.value;
  return n instanceof Ratio ? nearestFloat(fractionOf(n), true) : Number(n);
}

export function single(n: number): Float {
  return float(n, false);
}

export function float(n: number, isDouble: boolean): Float {
  const value = isDouble ? n : Math.fround(n);
  if (Number.isNaN(value)) throw notReal();
  if (!Number.isFinite(value)) {
    const details = isDouble ? {} : { fix: 'Use double floats, which are written with a d, as in 1.5d0.' };
    throw new KmError('arithmetic', `The result is too large for a ${isDouble ? 'double' : 'single'} float.`, details);
  }
  return new Float(value, isDouble);
}

export function toFloat(n: KmNumber, isDouble: boolean): Float {
  return float(
    n instanceof Float || typeof n === 'number' ? toDouble(n) : nearestFloat(fractionOf(n), isDouble),
    isDouble,
  );
}

export function isDoubleFloat(n: unknown): boolean {
  return n instanceof Float && n.isDouble;
}

function notReal(): KmError {
  return new KmError('unsupported', 'The result is not a real number, and km-test has no complex ones.');
}

function inFloats(a: KmNumber, b: KmNumber, operate: (x: number, y: number) => number): Float {
  const isDouble = isDoubleFloat(a) || isDoubleFloat(b);
  return float(operate(toFloat(a, isDouble).value, toFloat(b, isDouble).value), isDouble);
}

export function add(a: KmNumber, b: KmNumber): KmNumber {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)) return a + b;
  if (a instanceof Float || b instanceof Float) return inFloats(a, b, (x, y) => x + y);
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return rational(p * s + r * q, q * s);
}

export function subtract(a: KmNumber, b: KmNumber): KmNumber {
  return a instanceof Float || b instanceof Float ? inFloats(a, b, (x, y) => x - y) : add(a, negate(b));
}

export function multiply(a: KmNumber, b: KmNumber): KmNumber {
  if (typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)) return a * b || 0;
  if (a instanceof Float || b instanceof Float) return inFloats(a, b, (x, y) => x * y);
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return rational(p * r, q * s);
}

/** Lisp's `/`: a zero divisor is an error. KM's infix `/` has answers of its own for that. */
export function divide(a: KmNumber, b: KmNumber): KmNumber {
  if (isZero(b)) throw divisionByZero();
  if (a instanceof Float || b instanceof Float) return inFloats(a, b, (x, y) => x / y);
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return rational(p * s, q * r);
}

export function negate(n: KmNumber): KmNumber {
  if (n instanceof Float) return new Float(-n.value, n.isDouble);
  if (n instanceof Ratio) return new Ratio(-n.numerator, n.denominator);
  return n === 0 ? 0 : -n;
}

export function absolute(n: KmNumber): KmNumber {
  if (n instanceof Float) return new Float(Math.abs(n.value), n.isDouble);
  return compareNumbers(n, 0) < 0 ? negate(n) : n;
}

export function floor(n: KmNumber): number | bigint {
  return isInteger(n) ? n : integer(floorFraction(fractionOf(n)));
}

export function power(base: KmNumber, exponent: KmNumber): KmNumber {
  if (isZero(base) && exponent instanceof Float && exponent.value === 0) {
    throw new KmError('arithmetic', 'Zero to the power 0.0 is undefined.');
  }
  if (isZero(base) && compareNumbers(exponent, 0) < 0) throw divisionByZero();
  if (isInteger(exponent) && !(base instanceof Float)) return exactPower(base, BigInt(exponent));
  return float(toDouble(base) ** toDouble(exponent), isDoubleFloat(base) || isDoubleFloat(exponent));
}

function exactPower(base: Rational, exponent: bigint): Rational {
  if (exponent === 0n) return 1;
  if (base === 0 || base === 1 || base === -1) return exponent % 2n === 0n ? Math.abs(base) : base;
  const [top, bottom] = fractionOf(base);
  const times = exponent < 0n ? -exponent : exponent;
  if ((Math.max(bitLength(top), bitLength(bottom)) - 1) * Number(times) > MAX_BITS) throw numberTooBig();
  return exponent < 0n ? rational(bottom ** times, top ** times) : rational(top ** times, bottom ** times);
}

/** Applies a function of doubles. The result is a single float unless `n` is a double. */
export function irrational(n: KmNumber, operate: (x: number) => number): Float {
  return float(operate(toDouble(n)), isDoubleFloat(n));
}

export function squareRoot(n: KmNumber): Float {
  return irrational(n, Math.sqrt);
}

export function exponential(n: KmNumber): Float {
  return irrational(n, Math.exp);
}

/** Natural, unless a base is given. */
export function logarithm(n: KmNumber, base?: KmNumber): KmNumber {
  if (isZero(n)) throw new KmError('arithmetic', 'Zero has no logarithm.');
  if (base === undefined) return float(naturalLog(n), isDoubleFloat(n));
  const isDouble = isDoubleFloat(n) || isDoubleFloat(base);
  if (isZero(base)) return float(0, isDouble);
  if (isDoubleFloat(n) && isInteger(base)) {
    return divide(irrational(n, Math.log2), float(Math.log2(Number(base)), true));
  }
  const logOf = (x: KmNumber): KmNumber => (isInteger(x) ? float(naturalLog(x), isDouble) : logarithm(x));
  return divide(logOf(n), logOf(base));
}

/** Also for rationals that are beyond the range of a double. */
function naturalLog(n: KmNumber): number {
  const value = toDouble(n);
  if (value !== 0 && value !== Number.POSITIVE_INFINITY) return Math.log(value);
  const [top, bottom] = fractionOf(n).map((part) => {
    const excess = Math.max(0, bitLength(part) - 64);
    return Math.log(Number(part >> BigInt(excess))) + excess * Math.LN2;
  });
  return top - bottom;
}

/** -1, 0 or 1. Exact across kinds, so 1/10 is not 0.1. */
export function compareNumbers(a: KmNumber, b: KmNumber): number {
  const x = a instanceof Float ? a.value : a;
  const y = b instanceof Float ? b.value : b;
  if (!(x instanceof Ratio || y instanceof Ratio)) return x < y ? -1 : Number(x > y);
  const [[p, q], [r, s]] = [fractionOf(a), fractionOf(b)];
  return Math.sign(Number(p * s - r * q));
}

/** KM's `=` on numbers: the tolerance is absolute above 1 and relative below it, so only zero equals zero. */
export function withinTolerance(a: KmNumber, b: KmNumber, tolerance: KmNumber): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number' && toDouble(tolerance) < 1) return false;
  try {
    const gap = absolute(subtract(a, b));
    if (compareNumbers(gap, tolerance) > 0) return false;
    const larger = compareNumbers(absolute(a), absolute(b)) < 0 ? b : a;
    return compareNumbers(gap, multiply(absolute(larger), tolerance)) <= 0;
  } catch (error) {
    // Numbers beyond the range of floats are equal only if they are the same.
    if (error instanceof KmError) return compareNumbers(a, b) === 0;
    throw error;
  }
}
