import { brief, groupsLeft, type Item, list, nameOf, type Problem, precedenceOf, type Term } from '../../km/index.ts';

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
};
/** Longer chains are not worth the recursion. */
const MAX_ITEMS = 501;

/** An operand, with a made-up value that no other has: two groupings that agree on these agree on all. */
interface Operand {
  readonly term: Term;
  readonly value: number;
}

function join(left: Operand, operator: Term, right: Operand): Operand {
  return {
    term: list([left.term, operator, right.term]),
    value: OPERATIONS[nameOf(operator)](left.value, right.value),
  };
}

function byPrecedence(operands: readonly Operand[], operators: readonly Term[]): Operand {
  if (operators.length === 0) return operands[0];
  const lowest = Math.min(...operators.map(precedenceOf));
  const at = operators.findLastIndex((operator) => precedenceOf(operator) === lowest);
  const left = byPrecedence(operands.slice(0, at + 1), operators.slice(0, at));
  return join(left, operators[at], byPrecedence(operands.slice(at + 1), operators.slice(at + 1)));
}

function asKmReads([first, ...rest]: readonly Operand[], [operator, ...later]: readonly Term[]): Operand {
  if (operator === undefined) return first;
  if (groupsLeft(operator, later[0])) return asKmReads([join(first, operator, rest[0]), ...rest.slice(1)], later);
  return join(first, operator, asKmReads(rest, later));
}

/** Warns of a chain such as `(10 - 2 * 3 - 1)`, which KM groups against the usual precedence. */
export function precedenceWarning(whole: Item, items: readonly Item[]): Problem | undefined {
  if (items.length < 7 || items.length > MAX_ITEMS || items.length % 2 === 0) return undefined;
  const operators = items.filter((_, index) => index % 2 === 1).map(({ term }) => term);
  if (operators.some((operator) => precedenceOf(operator) === 0)) return undefined;
  const operands = items
    .filter((_, index) => index % 2 === 0)
    .map(({ term }, index) => ({ term, value: 1 + Math.log(index + 2) / 7 }));
  const [usual, actual] = [byPrecedence(operands, operators), asKmReads(operands, operators)];
  if (Math.abs(usual.value - actual.value) <= 1e-9 * Math.abs(usual.value)) return undefined;
  const message = `KM reads this as ${brief(actual.term)}, against the usual precedence.`;
  return whole.problem('warning', 'arithmetic-precedence', message, `Add parentheses: ${brief(usual.term)}.`);
}
