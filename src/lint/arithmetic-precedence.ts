import { brief, type Item, list, type Problem, sym, type Term } from '../km/index.ts';

const OPERATORS = new Map<string, { readonly rank: number; readonly apply: (a: number, b: number) => number }>([
  ['+', { rank: 1, apply: (a, b) => a + b }],
  ['-', { rank: 1, apply: (a, b) => a - b }],
  ['*', { rank: 2, apply: (a, b) => a * b }],
  ['/', { rank: 2, apply: (a, b) => a / b }],
  ['^', { rank: 3, apply: (a, b) => a ** b }],
]);
/** Longer chains are not worth the recursion. */
const MAX_ITEMS = 501;

/** An operand, with a made-up value that no other has: two groupings that agree on these agree on all. */
interface Operand {
  readonly term: Term;
  readonly value: number;
}

function rank(operator: string | undefined): number {
  return OPERATORS.get(operator ?? '')?.rank ?? 0;
}

function join(left: Operand, operator: string, right: Operand): Operand {
  return {
    term: list([left.term, sym(operator), right.term]),
    value: OPERATORS.get(operator)?.apply(left.value, right.value) ?? 0,
  };
}

function byTheManual(operands: readonly Operand[], operators: readonly string[]): Operand {
  if (operators.length === 0) return operands[0];
  const lowest = Math.min(...operators.map(rank));
  const at = operators.findLastIndex((operator) => rank(operator) === lowest);
  const left = byTheManual(operands.slice(0, at + 1), operators.slice(0, at));
  return join(left, operators[at], byTheManual(operands.slice(at + 1), operators.slice(at + 1)));
}

/** KM 2.5.45 compares just the first two operators. Unless the first goes first, it takes all the rest as its operand. */
function byTheOriginal([first, ...rest]: readonly Operand[], [operator, ...later]: readonly string[]): Operand {
  if (operator === undefined) return first;
  const goesFirst = rank(operator) >= rank(later[0]) && !(operator === later[0] && '+*'.includes(operator));
  if (goesFirst) return byTheOriginal([join(first, operator, rest[0]), ...rest.slice(1)], later);
  return join(first, operator, byTheOriginal(rest, later));
}

/** Warns of a chain such as `(10 - 2 * 3 - 1)`, on which km-test and KM 2.5.45 differ. */
export function precedenceWarning(whole: Item, items: readonly Item[]): Problem | undefined {
  if (items.length < 7 || items.length > MAX_ITEMS || items.length % 2 === 0 || rank(items[1].name) === 0)
    return undefined;
  const operators = items.filter((_, index) => index % 2 === 1).map(({ name }) => name);
  if (operators.some((operator) => rank(operator) === 0)) return undefined;
  const operands = items
    .filter((_, index) => index % 2 === 0)
    .map(({ term }, index) => ({ term, value: 1 + Math.log(index + 2) / 7 }));
  const [ours, theirs] = [byTheManual(operands, operators), byTheOriginal(operands, operators)];
  if (Math.abs(ours.value - theirs.value) <= 1e-9 * Math.abs(ours.value)) return undefined;
  const message = `KM 2.5.45 reads this as ${brief(theirs.term)}, against its manual and km-test.`;
  return whole.problem('warning', 'arithmetic-precedence', message, `Add parentheses: ${brief(ours.term)}.`);
}
