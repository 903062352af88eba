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
import { KmError } from '../../syntax/problem.ts';
import { isNumber, type KmNumber, list, NIL, Sym, sym, type Term } from '../../syntax/term.ts';
import { truth } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { NONE, type Values } from '../../terms/term-lists.ts';
import { type Action, type Handler, on } from '../handler.ts';
import { withRest } from './logic-forms.ts';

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

/** How tightly an arithmetic operator binds, from 1 up. 0 for any other term. */
export function precedenceOf(word: Term | undefined): number {
  return operatorNamed(word)?.rank ?? 0;
}

function operatorNamed(word: Term | undefined): Operator | undefined {
  return word instanceof Sym ? OPERATORS.get(word) : undefined;
}

/**
 * True if `(a first b next …)` is read as `((a first b) next …)`. If not, `first` takes all the rest as its right side.
 * KM quirk: no later operator is looked at, so `(100 - 5 * 4 + 10)` is `(100 - (5 * 4 + 10))`.
 */
export function groupsLeft(first: Term, next: Term | undefined): boolean {
  const operator = operatorNamed(next);
  return operator !== undefined && operator.rank <= precedenceOf(first) && !(next === first && operator.isAssociative);
}

function arithmetic(operator: Operator): Action {
  return (km, [first], demand, whole) => {
    const { items } = whole;
    if (groupsLeft(items[1], items[3])) {
      return km.evaluate(list([list(items.slice(0, 3), whole), ...items.slice(3)], whole), restated(demand));
    }
    if (operator.apply === power && items.length !== 3) {
      throw new KmError('unknown-form', `${show(whole)} is no form of KM.`, { fix: 'Put the power in parentheses.' });
    }
    const x = km.single(first, restated(demand));
    const operand = (term: Term): Values => [km.single(term, restated(demand))];
    const [y = NIL] = operator.apply === power ? operand(items[2]) : withRest(km, whole, operand);
    return isNumber(x) && isNumber(y) ? [operator.apply(x, y)] : NONE;
  };
}

/** Each side must have one value. The test fails on anything but numbers. */
function numericTest(key: string, test: (...numbers: KmNumber[]) => boolean): Handler {
  return on(key, (km, parts) => {
    const values = parts.map((part) => km.single(part, REQUIRED));
    km.observer?.compared?.([values[0]], [values[1]], km.goals.depth - 1);
    return truth(values.every(isNumber) && test(...values));
  });
}

function isWithin(x: KmNumber, y: KmNumber, margin: KmNumber): boolean {
  return compareNumbers(absolute(subtract(x, y)), absolute(margin)) <= 0;
}

export const arithmeticForms: Handler[] = [
  ...[...OPERATORS].map(([{ name }, operator]) => on(name, arithmetic(operator))),
  numericTest('<', (x, y) => compareNumbers(x, y) < 0),
  numericTest('<=', (x, y) => compareNumbers(x, y) <= 0),
  numericTest('>', (x, y) => compareNumbers(x, y) > 0),
  numericTest('>=', (x, y) => compareNumbers(x, y) >= 0),
  numericTest('_ = _ +/- _', isWithin),
  numericTest('_ = _ +/- _ %', (x, y, percent) => {
    const larger = compareNumbers(absolute(x), absolute(y)) >= 0 ? x : y;
    return isWithin(x, y, multiply(multiply(larger, percent), single(0.01)));
  }),
];
