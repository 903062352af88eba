import {
  absolute,
  add,
  compareNumbers,
  divide,
  exponential,
  float,
  irrational,
  isDoubleFloat,
  logarithm,
  multiply,
  negate,
  power,
  subtract,
  toDouble,
  toFloat,
} from '../../syntax/arithmetic.ts';
import {
  bitLength,
  type Fraction,
  floorFraction,
  fractionOf,
  greatestCommonDivisor,
  integer,
  rational,
  roundFraction,
} from '../../syntax/rational.ts';
import { Float, type KmNumber } from '../../syntax/term.ts';
import { asInteger, asNumber } from '../arguments.ts';
import { wrongType } from '../errors.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { Complex, MultipleValues, truth, Unknown, type Value } from '../values.ts';
import { comparisons, EXACT_ENDINGS } from './comparisons.ts';
import { COMPLEX_ARITHMETIC } from './complex-numbers.ts';

type Operation = (a: KmNumber, b: KmNumber) => KmNumber;

function unary(operate: (n: KmNumber) => Value): Builtin {
  return takes(1, 1, ([n]) => operate(asNumber(n)));
}

function binary(operate: Operation): Builtin {
  return takes(2, 2, ([a, b]) => operate(asNumber(a), asNumber(b)));
}

/** Folds from the left. `alone` says what one argument gives; `identity`, if there is one, what none give. */
function fold(operate: Operation, identity?: number, alone = (n: KmNumber): KmNumber => n): Builtin {
  return takes(identity === undefined ? 1 : 0, ANY, (args, { heap }) => {
    // A time may be subtracted from another and scaled, as long as nothing looks at the result.
    const unknown = args.find((arg) => arg instanceof Unknown);
    if (unknown) return new Unknown(unknown.what);
    if (args.length < 2) return args.length === 0 ? (identity ?? 0) : alone(asNumber(args[0]));
    return args.map(asNumber).reduce((a, b) => {
      heap.pass(typeof a === 'number' ? 0 : 32);
      return operate(a, b);
    });
  });
}

function orComplex(name: string, { min, max, run }: Builtin): Builtin {
  const isComplex = (arg: Value): boolean => arg instanceof Complex;
  return takes(min, max, (args, lisp) => (args.some(isComplex) ? COMPLEX_ARITHMETIC[name](args) : run(args, lisp)));
}

function integerFold(operate: (a: bigint, b: bigint) => bigint, identity: bigint): Builtin {
  return takes(0, ANY, (args) =>
    args.reduce((a, b) => integer(operate(asInteger(a), asInteger(b))), integer(identity)),
  );
}

const truncateFraction = ([top, bottom]: Fraction): bigint => top / bottom;

function division(n: KmNumber, divisor: KmNumber, round: (fraction: Fraction) => bigint): [KmNumber, KmNumber] {
  const by = isDoubleFloat(n) ? toFloat(divisor, true) : divisor;
  const exact = fractionOf(divide(n, by));
  const truncated = truncateFraction(exact);
  const quotient = round(exact);
  // SBCL truncates first and then adjusts, which shows in the last digits of a float remainder.
  const remainder = subtract(n, multiply(integer(truncated), by));
  return [integer(quotient), subtract(remainder, multiply(integer(quotient - truncated), by))];
}

/** Such as `FLOOR`, and `FFLOOR`, whose quotient is a float. */
function roundings(name: string, round: (fraction: Fraction) => bigint): Table<Builtin> {
  const row = (toFloats: boolean): Builtin =>
    takes(1, 2, ([n, divisor = 1]) => {
      const [quotient, remainder] = division(asNumber(n), asNumber(divisor), round);
      return new MultipleValues([toFloats ? toFloat(quotient, isDoubleFloat(remainder)) : quotient, remainder]);
    });
  return { [name]: row(false), [`F${name}`]: row(true) };
}

function exactFraction(n: KmNumber): Fraction {
  if (n instanceof Float) throw wrongType(n, 'an integer or a ratio');
  return fractionOf(n);
}

function integerSquareRoot(n: KmNumber): KmNumber {
  const square = asInteger(n);
  if (square < 0n) throw wrongType(n, 'an integer of 0 or more');
  let root = 1n << BigInt((bitLength(square) >> 1) + 1);
  while (root * root > square) root = (root + square / root) >> 1n;
  return integer(root);
}

const COMPARISONS = comparisons(EXACT_ENDINGS, (a, b) => compareNumbers(asNumber(a), asNumber(b)));
const REAL_FUNCTIONS = ['tan', 'sinh', 'cosh', 'tanh'] as const;

export const numberFunctions: Table<Builtin> = {
  '+': orComplex('+', fold(add, 0)),
  '*': orComplex('*', fold(multiply, 1)),
  '-': orComplex('-', fold(subtract, undefined, negate)),
  '/': orComplex(
    '/',
    fold(divide, undefined, (n) => divide(1, n)),
  ),
  MAX: fold((a, b) => (compareNumbers(b, a) > 0 ? b : a)),
  MIN: fold((a, b) => (compareNumbers(b, a) < 0 ? b : a)),
  ...COMPARISONS,
  '=': orComplex('=', COMPARISONS['=']),
  '1+': unary((n) => add(n, 1)),
  '1-': unary((n) => subtract(n, 1)),
  ABS: unary(absolute),
  SIGNUM: unary((n) => (n instanceof Float ? float(Math.sign(n.value), n.isDouble) : compareNumbers(n, 0))),
  PLUSP: unary((n) => truth(compareNumbers(n, 0) > 0)),
  MINUSP: unary((n) => truth(compareNumbers(n, 0) < 0)),
  EVENP: unary((n) => truth(asInteger(n) % 2n === 0n)),
  ODDP: unary((n) => truth(asInteger(n) % 2n !== 0n)),
  ...roundings('FLOOR', floorFraction),
  ...roundings('CEILING', ([top, bottom]) => -floorFraction([-top, bottom])),
  ...roundings('TRUNCATE', truncateFraction),
  ...roundings('ROUND', roundFraction),
  MOD: binary((n, divisor) => division(n, divisor, floorFraction)[1]),
  REM: binary((n, divisor) => division(n, divisor, truncateFraction)[1]),
  EXP: unary(exponential),
  ISQRT: unary(integerSquareRoot),
  LOG: takes(1, 2, ([n, base]) => logarithm(asNumber(n), base === undefined ? undefined : asNumber(base))),
  ...Object.fromEntries(REAL_FUNCTIONS.map((name) => [name.toUpperCase(), unary((n) => irrational(n, Math[name]))])),
  ATAN: takes(1, 2, ([rise, run = 1]) => {
    const y = asNumber(rise);
    const x = asNumber(run);
    return float(Math.atan2(toDouble(y), toDouble(x)), isDoubleFloat(y) || isDoubleFloat(x));
  }),
  FLOAT: takes(1, 2, ([n, like = n]) => toFloat(asNumber(n), isDoubleFloat(asNumber(like)))),
  RATIONAL: unary((n) => rational(...fractionOf(n))),
  NUMERATOR: unary((n) => integer(exactFraction(n)[0])),
  DENOMINATOR: unary((n) => integer(exactFraction(n)[1])),
  GCD: integerFold(greatestCommonDivisor, 0n),
  LCM: integerFold((a, b) => (a === 0n ? a : (a * (b < 0n ? -b : b)) / greatestCommonDivisor(a, b)), 1n),
  LOGAND: integerFold((a, b) => a & b, -1n),
  LOGIOR: integerFold((a, b) => a | b, 0n),
  LOGXOR: integerFold((a, b) => a ^ b, 0n),
  ASH: binary((n, shift) =>
    integer(floorFraction(fractionOf(multiply(integer(asInteger(n)), power(2, integer(asInteger(shift))))))),
  ),
};
