import {
  brief,
  groupsLeft,
  type Item,
  list,
  type Node,
  nameOf,
  type Problem,
  precedenceOf,
  type Term,
  textIn,
  type Word,
} from '../../km/index.ts';

type Operation = (a: number, b: number) => number;

const OPERATIONS: Readonly<Record<string, Operation>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
} satisfies Record<Word<'arithmetic'>, Operation>;
/** Longer chains are not worth the recursion. */
const MAX_OPERANDS = 251;

/** An operand, with a made-up value that no other has: two groupings that agree on these agree on all. */
interface Operand {
  readonly term: Term;
  readonly value: number;
  /** The first and the last item of each pair of parentheses that grouping has put in it, innermost first. */
  readonly groups: readonly (readonly [Item, Item])[];
  readonly ends: readonly [Item, Item];
}

function join(left: Operand, operator: Term, right: Operand): Operand {
  const ends = [left.ends[0], right.ends[1]] as const;
  return {
    term: list([left.term, operator, right.term]),
    value: OPERATIONS[nameOf(operator)](left.value, right.value),
    groups: [...left.groups, ...right.groups, ends],
    ends,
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

/** The chain's own text, comments and all, with parentheses around each group but the whole. */
function parenthesized({ range }: Item, { groups }: Operand): string | undefined {
  if (range === undefined) return undefined;
  const characters = textIn(range).split('');
  for (const [{ range: first = range }, { range: last = range }] of groups.slice(0, -1)) {
    characters[first.offset - range.offset] = `(${characters[first.offset - range.offset]}`;
    characters[last.end - 1 - range.offset] += ')';
  }
  return characters.join('');
}

/** Warns of a chain such as `(10 - 2 * 3 - 1)`, which KM groups against the usual precedence. */
export function precedenceWarning({ item: whole, form }: Node): Problem | undefined {
  if (form.kind !== 'arithmetic' || form.operands.length < 4 || form.operands.length > MAX_OPERANDS) return undefined;
  if (form.operands.some(({ isBare }) => isBare)) return undefined;
  const operators = form.keywords.map(({ term }) => term);
  const operands = form.operands.map(
    (item, index): Operand => ({ term: item.term, value: 1 + Math.log(index + 2) / 7, groups: [], ends: [item, item] }),
  );
  const [usual, actual] = [byPrecedence(operands, operators), asKmReads(operands, operators)];
  if (Math.abs(usual.value - actual.value) <= 1e-9 * Math.abs(usual.value)) return undefined;
  const message = `KM reads this as ${brief(actual.term)}, against the usual precedence.`;
  const fix = `Add parentheses: ${brief(usual.term)}.`;
  return whole.problem('warning', 'arithmetic-precedence', message, fix, parenthesized(whole, usual));
}
