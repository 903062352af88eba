import { MAX_BITS, MAX_DIGITS } from './limits.ts';
import { KmError } from './problem.ts';
import { Float, type KmNumber, Ratio } from './term.ts';

export type Rational = number | bigint | Ratio;
export type Fraction = readonly [numerator: bigint, denominator: bigint];

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const TOO_BIG = 1n << BigInt(MAX_BITS);
const TOO_SMALL = -TOO_BIG;

export function numberTooBig(): KmError {
  return new KmError('size-limit', `This number would have more than ${MAX_DIGITS} digits.`);
}

export function divisionByZero(): KmError {
  return new KmError('arithmetic', 'Division by zero.');
}

export function integer(value: bigint): number | bigint {
  if (value <= MAX_SAFE && value >= -MAX_SAFE) return Number(value);
  if (value >= TOO_BIG || value <= TOO_SMALL) throw numberTooBig();
  return value;
}

/** The quotient in lowest terms. */
export function rational(numerator: bigint, denominator: bigint): Rational {
  if (denominator === 0n) throw divisionByZero();
  const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  const top = integer(numerator / divisor);
  const bottom = integer(denominator / divisor);
  return bottom === 1 ? top : new Ratio(BigInt(top), BigInt(bottom));
}

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** The exact value of any number, a float too, over a positive denominator. */
export function fractionOf(n: KmNumber): Fraction {
  if (n instanceof Ratio) return [n.numerator, n.denominator];
  if (!(n instanceof Float)) return [BigInt(n), 1n];
  let scaled = n.value;
  let shift = 0n;
  for (; !Number.isInteger(scaled); shift++) scaled *= 2;
  return [BigInt(scaled), 1n << shift];
}

export function bitLength(value: bigint): number {
  const hex = (value < 0n ? -value : value).toString(16);
  return hex.length * 4 + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The float nearest to a fraction, with one rounding only. Infinite if there is none. */
export function nearestFloat([numerator, denominator]: Fraction, isDouble: boolean): number {
  if (numerator < 0n) return -nearestFloat([-numerator, denominator], isDouble);
  if (numerator === 0n) return 0;
  const over = (exponent: number): Fraction =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  const estimate = bitLength(numerator) - bitLength(denominator);
  const [high, low] = over(estimate);
  const width = high >= low ? estimate + 1 : estimate;
  const lastBit = isDouble ? Math.max(width - 53, -1074) : Math.max(width - 24, -149);
  const value = Number(roundFraction(over(lastBit))) * 2 ** lastBit;
  return isDouble ? value : Math.fround(value);
}

export function floorFraction([numerator, denominator]: Fraction): bigint {
  const quotient = numerator / denominator;
  return numerator % denominator < 0n ? quotient - 1n : quotient;
}

/** To the nearest integer, and a half to the even one. */
export function roundFraction(fraction: Fraction): bigint {
  const [numerator, denominator] = fraction;
  const below = floorFraction(fraction);
  const excess = 2n * (numerator - below * denominator) - denominator;
  return excess > 0n || (excess === 0n && below % 2n !== 0n) ? below + 1n : below;
}
