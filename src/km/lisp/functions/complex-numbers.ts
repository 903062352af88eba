// As much of complex numbers as it takes to solve an equation and then ask whether the root is real.
import {
  absolute,
  add,
  compareNumbers,
  divide,
  float,
  irrational,
  isDoubleFloat,
  isInteger,
  multiply,
  negate,
  power,
  squareRoot,
  subtract,
  toDouble,
  toFloat,
} from '../../syntax/arithmetic.ts';
import type { KmNumber } from '../../syntax/term.ts';
import { asNumber } from '../arguments.ts';
import { type Builtin, type Table, takes } from '../operator.ts';
import { Complex, truth, type Value } from '../values.ts';

type Operation = (a: Value, b: Value) => Value;

const realPart = (n: Value): KmNumber => (n instanceof Complex ? n.real : asNumber(n));
const imaginaryPart = (n: Value): KmNumber => (n instanceof Complex ? n.imaginary : multiply(0, asNumber(n)));
const eitherIsComplex = (a: Value, b: Value): boolean => a instanceof Complex || b instanceof Complex;

function partByPart(operate: (a: KmNumber, b: KmNumber) => KmNumber): Operation {
  return (a, b) => {
    const real = operate(realPart(a), realPart(b));
    if (!eitherIsComplex(a, b)) return real;
    const [x, y] = [a, b].map((n) => (n instanceof Complex ? n.imaginary : 0));
    return new Complex(real, toFloat(operate(x, y), isDoubleFloat(real)));
  };
}

const product: Operation = (a, b) => {
  if (!(a instanceof Complex)) return b instanceof Complex ? product(b, a) : multiply(asNumber(a), asNumber(b));
  if (!(b instanceof Complex)) return new Complex(multiply(a.real, asNumber(b)), multiply(a.imaginary, asNumber(b)));
  return new Complex(
    subtract(multiply(a.real, b.real), multiply(a.imaginary, b.imaginary)),
    add(multiply(a.real, b.imaginary), multiply(a.imaginary, b.real)),
  );
};

/** The divisor must be real. */
const quotient: Operation = (a, b) => {
  const real = divide(realPart(a), asNumber(b));
  return a instanceof Complex ? new Complex(real, divide(a.imaginary, asNumber(b))) : real;
};

function areEqual(a: Value, b: Value): boolean {
  if (compareNumbers(realPart(a), realPart(b)) !== 0) return false;
  return !eitherIsComplex(a, b) || compareNumbers(imaginaryPart(a), imaginaryPart(b)) === 0;
}

/** For arguments of which at least one is complex. */
export const COMPLEX_ARITHMETIC: Table<(args: readonly Value[]) => Value> = {
  '+': (args) => args.reduce(partByPart(add)),
  '-': (args) => (args.length === 1 ? product(args[0], -1) : args.reduce(partByPart(subtract))),
  '=': (args) => truth(args.every((arg) => areEqual(arg, args[0]))),
  '*': (args) => args.reduce(product),
  '/': (args) => (args.length === 1 ? quotient(1, args[0]) : args.reduce(quotient)),
};

function root(n: KmNumber): Value {
  if (compareNumbers(n, 0) >= 0) return squareRoot(n);
  return new Complex(toFloat(0, isDoubleFloat(n)), squareRoot(negate(n)));
}

function raised(base: KmNumber, exponent: KmNumber): Value {
  const turns = toDouble(exponent);
  if (compareNumbers(base, 0) >= 0 || isInteger(exponent) || Number.isInteger(turns)) return power(base, exponent);
  const size = (-toDouble(base)) ** turns;
  const isDouble = isDoubleFloat(base) || isDoubleFloat(exponent);
  const [real, imaginary] = [Math.cos, Math.sin].map((part) => float(size * part(turns * Math.PI), isDouble));
  return new Complex(real, imaginary);
}

/** `beyond` gives the parts of the angle for a number that lies outside -1 to 1. */
function inverseSinusoid(
  within: (x: number) => number,
  beyond: (sign: number, size: number) => [number, number],
): Builtin {
  return takes(1, 1, ([value]) => {
    const n = asNumber(value);
    const x = toDouble(n);
    if (Math.abs(x) <= 1) return irrational(n, within);
    // The inverse hyperbolic cosine, rounded where SBCL rounds.
    const [above, below] = [1, -1].map((one) => squareRoot(add(absolute(n), one)));
    const size = Math.asinh(toDouble(multiply(above, below)));
    const [real, imaginary] = beyond(Math.sign(x), size).map((part) => float(part, isDoubleFloat(n)));
    return new Complex(real, imaginary);
  });
}

/** The sine or the cosine, with its derivative. */
function sinusoid(own: (x: number) => number, slope: (x: number) => number): Builtin {
  return takes(1, 1, ([n]) => {
    if (!(n instanceof Complex)) return irrational(asNumber(n), own);
    return new Complex(
      multiply(irrational(n.real, own), irrational(n.imaginary, Math.cosh)),
      multiply(irrational(n.real, slope), irrational(n.imaginary, Math.sinh)),
    );
  });
}

export const complexFunctions: Table<Builtin> = {
  ASIN: inverseSinusoid(Math.asin, (sign, size) => [(sign * Math.PI) / 2, -sign * size]),
  ACOS: inverseSinusoid(Math.acos, (sign, size) => [sign > 0 ? 0 : Math.PI, sign * size]),
  SIN: sinusoid(Math.sin, Math.cos),
  COS: sinusoid(Math.cos, (x) => -Math.sin(x)),
  EXPT: takes(2, 2, ([base, exponent]) => raised(asNumber(base), asNumber(exponent))),
  SQRT: takes(1, 1, ([n]) => root(asNumber(n))),
  ZEROP: takes(1, 1, ([n]) => truth(areEqual(n, 0))),
  REALPART: takes(1, 1, ([n]) => realPart(n)),
  IMAGPART: takes(1, 1, ([n]) => imaginaryPart(n)),
};
