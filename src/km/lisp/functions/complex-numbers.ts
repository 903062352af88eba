// As much of complex numbers as it takes to solve an equation and then ask whether the root is real.
import {
  add,
  compareNumbers,
  divide,
  float,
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
import type { Builtin, Table } from '../operator.ts';
import { Complex, type Value } from '../values.ts';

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

/** For arguments of which at least one is complex. */
export const COMPLEX_ARITHMETIC: Table<(args: readonly Value[]) => Value> = {
  '+': (args) => args.reduce(partByPart(add)),
  '-': (args) => (args.length === 1 ? product(args[0], -1) : args.reduce(partByPart(subtract))),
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

export const complexFunctions: Table<Builtin> = {
  EXPT: [2, 2, ([base, exponent]) => raised(asNumber(base), asNumber(exponent))],
  SQRT: [1, 1, ([n]) => root(asNumber(n))],
  REALPART: [1, 1, ([n]) => realPart(n)],
  IMAGPART: [1, 1, ([n]) => imaginaryPart(n)],
};
