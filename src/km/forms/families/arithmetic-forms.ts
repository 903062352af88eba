import { REQUIRED, restated } from '../../reason/reasoner.ts';
import {
  absolute,
  add,
  compareNumbers,
  divide,
  isZero,
  multiply,
  power,
  single,
  subtract,
} from '../../syntax/arithmetic.ts';
import { isNumber, type KmNumber, list, Sym, sym } from '../../syntax/term.ts';
import { truth } from '../../terms/shapes.ts';
import { NONE, type Values } from '../../terms/term-lists.ts';
import { type Action, type Form, form } from '../form-table.ts';
import { restOf } from './logic-forms.ts';

/** KM quirk: this stands for infinity, whatever the sign. */
const INFINITY = 999_999;

function divideAsKm(x: KmNumber, y: KmNumber): KmNumber {
  if (isZero(x)) return isZero(y) ? 1 : 0;
  return isZero(y) ? INFINITY : divide(x, y);
}

interface Operator {
  readonly rank: number;
  readonly apply: (x: KmNumber, y: KmNumber) => KmNumber;
  /** `a op b op c` may be read as `a op (b op c)`. KM reads it so, which shows in how floats round. */
  readonly isAssociative?: boolean;
}

const OPERATORS = new Map<Sym, Operator>([
  [sym('+'), { rank: 1, apply: add, isAssociative: true }],
  [sym('-'), { rank: 1, apply: subtract }],
  [sym('*'), { rank: 2, apply: multiply, isAssociative: true }],
  [sym('/'), { rank: 2, apply: divideAsKm }],
  [sym('^'), { rank: 3, apply: power }],
]);

/**
 * The index of the operator before which a chain must be bracketed, or undefined if its first operator takes all the
 * rest as its right side. This departs from KM only where KM, which looks at two operators, breaks the manual's precedence.
 */
function bracketAt(items: Values, first: Operator): number | undefined {
  for (let index = 3; index < items.length; index += 2) {
    const word = items[index];
    const next = word instanceof Sym ? OPERATORS.get(word) : undefined;
    if (next === undefined) return undefined;
    const mayWait = next.rank === first.rank && first.isAssociative && (next === first || index > 3);
    if (next.rank <= first.rank && !mayWait) return index;
  }
  return undefined;
}

function arithmetic(operator: Operator): Action {
  return (km, [first], demand, whole) => {
    const { items } = whole;
    const index = bracketAt(items, operator);
    if (index !== undefined) {
      return km.evaluate(list([list(items.slice(0, index), whole), ...items.slice(index)], whole), restated(demand));
    }
    const x = km.single(first, restated(demand));
    const y = km.single(restOf(whole, 2), restated(demand));
    return isNumber(x) && isNumber(y) ? [operator.apply(x, y)] : NONE;
  };
}

/** Each side must have one value. The test fails on anything but numbers. */
function numericTest(pattern: string, test: (...numbers: KmNumber[]) => boolean): Form {
  return form(pattern, (km, parts) => {
    const values = parts.map((part) => km.single(part, REQUIRED));
    km.observer?.compared?.([values[0]], [values[1]], km.goals.depth - 1);
    return truth(values.every(isNumber) && test(...values));
  });
}

function isWithin(x: KmNumber, y: KmNumber, margin: KmNumber): boolean {
  return compareNumbers(absolute(subtract(x, y)), absolute(margin)) <= 0;
}

export const arithmeticForms: Form[] = [
  ...[...OPERATORS].map(([{ name }, operator]) => form(`<expr> ${name} <chain...>`, arithmetic(operator))),
  numericTest('<expr> < <expr>', (x, y) => compareNumbers(x, y) < 0),
  numericTest('<expr> <= <expr>', (x, y) => compareNumbers(x, y) <= 0),
  numericTest('<expr> > <expr>', (x, y) => compareNumbers(x, y) > 0),
  numericTest('<expr> >= <expr>', (x, y) => compareNumbers(x, y) >= 0),
  numericTest('<expr> = <expr> +/- <expr>', isWithin),
  numericTest('<expr> = <expr> +/- <expr> %', (x, y, percent) => {
    const larger = compareNumbers(absolute(x), absolute(y)) >= 0 ? x : y;
    return isWithin(x, y, multiply(multiply(larger, percent), single(0.01)));
  }),
];
