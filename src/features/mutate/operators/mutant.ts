import type { Statement } from '../../../index/index.ts';
import type { Item, Range, Span } from '../../../km/index.ts';

/** Each operator, and what it does in the words of a report. */
export const OPERATORS = {
  'drop-rule': 'a rule dropped',
  'drop-fact': 'a fact dropped',
  'drop-definition-part': 'a part of a definition dropped',
  'drop-superclass': 'a superclass dropped',
  'drop-slot': 'a slot of a description dropped',
  'drop-value': 'a value dropped',
  'drop-triple': 'a triple dropped',
  'drop-member': 'a member of a partition dropped',
  'drop-constraint': 'a constraint dropped',
  'drop-form': 'a form dropped',
  'drop-condition': 'a condition dropped',
  'drop-branch': 'a branch dropped',
  'drop-operand': 'an operand dropped',
  'drop-operator': 'an operator dropped',
  'class-to-parent': 'a class replaced by its parent',
  'class-to-child': 'a class replaced by its child',
  'class-to-sibling': 'a class replaced by its sibling',
  'other-slot': 'one slot for another',
  'other-constant': 'a constant changed',
  'other-variable': 'one variable for another',
  'other-number': 'a number changed',
  'other-string': 'a string changed',
  'move-bound': 'a bound moved',
  'other-comparison': 'a comparison changed',
  negate: 'a condition negated',
  'swap-branches': 'the branches swapped',
  'and-or': 'one of and and or for the other',
  'other-arithmetic': 'an arithmetic operator replaced',
  'other-aggregate': 'an aggregate replaced',
  'other-quantifier': 'a quantifier replaced',
  'loosen-constraint': 'a constraint loosened',
  'other-cardinality': "a slot's cardinality changed",
  'other-inverse': "a slot's inverse changed",
  'other-fluent-status': "a slot's fluent status changed",
} as const;

export type Operator = keyof typeof OPERATORS;

/** The text with `replacement` in place of this range. */
export interface Mutation extends Range {
  readonly replacement: string;
  readonly operator: Operator;
}

export interface Mutant extends Mutation {
  /** What holds it. An edit to the expression before `has` lies ahead of the range of its form's first statement. */
  readonly statement: Statement;
}

/** Equal for one place, though its file was read twice. */
export function placeKey({ source, offset }: Span): string {
  return `${offset} ${source.file}`;
}

const ENDS_TOKEN = /[\s()"]/;

/** The text from the start of `first` to the end of `last`. Both must have been read from a source. */
export function rangeFrom(first: Item, last = first): Range {
  const [start, finish] = [first.range, last.range];
  if (start === undefined || finish === undefined) throw new Error(`${first.text} has no place in a text.`);
  return { source: start.source, offset: start.offset, end: finish.end };
}

/** Puts `text` in place of the item, or of all from it to `last`. Adds a space where it would run into a neighbour. */
export function replace(item: Item, text: string, operator: Operator, last = item): Mutation {
  const { source, offset, end } = rangeFrom(item, last);
  const before = source.text.charAt(offset - 1);
  const after = source.text.charAt(end);
  const lead = runTogether(before, text.charAt(0) || after) ? ' ' : '';
  const trail = runTogether(text.slice(-1), after) ? ' ' : '';
  return { source, offset, end, replacement: `${lead}${text}${trail}`, operator };
}

export function drop(item: Item, operator: Operator, last = item): Mutation {
  return replace(item, '', operator, last);
}

function runTogether(left: string, right: string): boolean {
  return [left, right].every((character) => character !== '' && !ENDS_TOKEN.test(character));
}
