// Forms that pass whatever the KB says: a question whose answer is dropped, an action that is not done, a claim about no one.

import {
  brief,
  type Engine,
  type FormOf,
  formOf,
  itemsOf,
  List,
  list,
  SLOTS,
  slotAskedBy,
  sym,
  type Term,
  W,
} from '../../../km/index.ts';
import type { Mistake } from './unchecked.ts';

const NUMBER = sym('number');

/** True for what a question about nothing gives: NIL, a count of 0, or the truth of a negation. */
export function isBlank(values: readonly Term[]): boolean {
  return values.length === 0 || (values.length === 1 && (values[0] === 0 || values[0] === W.t));
}

/**
 * What a form is written for. A `test` answers yes or no, and so has no effect to be run for. Any other `question` may be
 * asked so that KM computes a slot. A `statement` is what a KB is made of.
 */
export function purposeOf(term: Term): 'test' | 'question' | 'action' | 'statement' | undefined {
  const form = formOf(term);
  const { word } = form;
  switch (form.kind) {
    case 'comparison':
    case 'membership':
    case 'predicate':
      return 'test';
    case 'connective':
      return form.operands.every((each) => purposeOf(each) === 'test') ? 'test' : undefined;
    case 'quantifier':
      return form.test !== undefined ? 'test' : form.body === undefined ? 'question' : undefined;
    case 'path':
    case 'search':
      return word === 'the' ? 'question' : undefined;
    case 'selection':
      return form.frames !== undefined && form.tag === undefined ? 'question' : undefined;
    case 'action':
      return word === 'assert' || word === 'do-script' || word === 'do-plan' ? undefined : 'action';
    case 'scoped':
      return word === 'in-every-situation' ? 'statement' : purposeOf(form.body);
    case 'fact':
    case 'rule':
    case 'instance':
    case 'annotation':
      return 'statement';
    case 'upkeep':
      return word === 'end-prototype' || word === 'reset-kb' ? 'statement' : undefined;
    case 'arithmetic':
    case 'atom':
    case 'class-description':
    case 'collection':
    case 'conditional':
    case 'constraint':
    case 'group':
    case 'inspection':
    case 'lisp':
    case 'load':
    case 'output':
    case 'quote':
    case 'save':
    case 'set-unification':
    case 'setting':
    case 'situation':
    case 'text':
    case 'triple':
    case 'unification':
    case 'unknown':
    case 'wrapper':
      return undefined;
  }
}

/** For a form that was evaluated for its effect. */
export function mistakeInAction(form: Term, values: readonly Term[]): Mistake | undefined {
  if (values.length > 0 || purposeOf(form) !== 'action') return undefined;
  return {
    message: `${brief(form)} answered NIL, so the action was not done.`,
    fix: 'Enter a situation and meet its preconditions first. To check that it is refused, make it a query.',
  };
}

/** For a question that has just been answered. Looking at the members of its quantifiers leaves no trace. */
export function mistakeInQuantifiers(
  form: Term,
  values: readonly Term[],
  engine: Pick<Engine, 'describes'>,
): Mistake | undefined {
  const isEmpty = (range: Term): boolean => engine.describes(list([W.not, range]), W.t).fits;
  const empty = isBlank(values) ? rangesIn(form).find(isEmpty) : undefined;
  if (empty === undefined) return undefined;
  return {
    message: `${brief(empty)} has no members, so nothing was checked of them.`,
    fix: 'Make some first, or ask about a new instance, as in (a Car).',
  };
}

/** What the quantifiers that decide the form's answer range over. */
function rangesIn(term: Term): Term[] {
  const form = formOf(term);
  const { word, situation } = form;
  if (form.kind === 'quantifier') return rangeOf(form, term);
  if (form.kind === 'scoped' && situation !== undefined) {
    return rangesIn(form.body).map((each) => list([...form.keywords, situation, each]));
  }
  const passesOn = word === 'not' || word === 'has-value' || word === 'and' || word === '=' || form.slot === NUMBER;
  return passesOn ? form.parts.flatMap(({ value }) => rangesIn(value)) : [];
}

/** A search of a slot's values rightly finds none. One of a class's instances needs the test to have made some. */
function rangeOf({ members, filter, test }: FormOf<'quantifier'>, whole: Term): Term[] {
  const { kind, word } = formOf(members);
  if (!(members instanceof List) || kind === 'atom' || kind === 'collection') return [];
  // Without its last two items, `(allof xs where f must t)` gives the members that `t` is tried on.
  if (test !== undefined) return [filter === undefined ? members : list(itemsOf(whole).slice(0, -2))];
  return word === 'every' || SLOTS.listsInstances.has(slotAskedBy(members)) ? [members] : [];
}
