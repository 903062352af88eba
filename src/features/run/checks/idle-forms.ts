// Forms that pass whatever the KB says: a question whose answer is dropped, an action that is not done, a claim about no one.

import { brief, type Engine, itemsOf, List, list, nameOf, sym, type Term } from '../../../km/index.ts';
import type { Slip } from './unchecked.ts';

const TEST_HEAD = /^(not|has-value|numberp|is-true|all-true|some-true|is-possible)$/;
const TEST_VERB = /^(\/?=|[<>]=?|&&?\?|isa|is|includes|is-superset-of|subsumes|covers)$/;
const CONNECTIVE = /^(and|or)$/;
const QUESTION_HEAD = /^(the[123N]?|(oneof|allof|theoneof)2?)$/;
const ACTION_HEAD = /^((try-)?do|do-concurrently)(-and-next)?$/;
const QUANTIFIER = /^(allof|oneof|theoneof|forall)2?$/;
const SCOPE = /^in-(situation|theory)$/;
const TRUE = sym('t');

/** True for what a question about nothing gives: NIL, a count of 0, or the truth of a negation. */
export function isBlank(values: readonly Term[]): boolean {
  return values.length === 0 || (values.length === 1 && (values[0] === 0 || values[0] === TRUE));
}

/** What `(in-situation S FORM)` and its kin evaluate. */
function unscoped(form: Term): readonly Term[] {
  const items = itemsOf(form);
  return items.length === 3 && SCOPE.test(nameOf(items[0])) ? unscoped(items[2]) : items;
}

/** True for a form that answers yes or no, and so has no effect to be run for. */
export function isTruthTest(form: Term): boolean {
  const items = unscoped(form);
  const [head, verb] = items.map(nameOf);
  if (items.length < 2) return false;
  if (CONNECTIVE.test(verb)) return items.every((item, index) => index % 2 === 1 || isTruthTest(item));
  return TEST_VERB.test(verb) || TEST_HEAD.test(head) || (QUANTIFIER.test(head) && items.includes(sym('must')));
}

/** The other questions may be asked so that KM computes a slot. */
export function isQuestion(form: Term): boolean {
  const [head] = unscoped(form);
  return isTruthTest(form) || (head !== undefined && QUESTION_HEAD.test(nameOf(head)));
}

/** For a form that was evaluated for its effect. */
export function slipInAction(form: Term, values: readonly Term[]): Slip | undefined {
  const [head] = unscoped(form);
  if (values.length > 0 || head === undefined || !ACTION_HEAD.test(nameOf(head))) return undefined;
  return {
    message: `${brief(form)} answered NIL, so the action was not done.`,
    fix: 'Enter a situation and meet its preconditions first. To check that it is refused, make it a query.',
  };
}

/** For a question that has just been answered. Looking at the members of its quantifiers leaves no trace. */
export function slipInQuantifiers(
  form: Term,
  values: readonly Term[],
  engine: Pick<Engine, 'describes'>,
): Slip | undefined {
  const isEmpty = (range: Term): boolean => engine.describes(list([sym('not'), range]), TRUE).fits;
  const empty = isBlank(values) ? rangesIn(form).find(isEmpty) : undefined;
  if (empty === undefined) return undefined;
  return {
    message: `${brief(empty)} has no members, so nothing was checked of them.`,
    fix: 'Make some first, or ask about a new instance, as in (a Car).',
  };
}

/** What the quantifiers that decide the form's answer range over. */
function rangesIn(form: Term): Term[] {
  if (!(form instanceof List) || form.items.length < 2) return [];
  const { items } = form;
  const [head, verb] = items.map(nameOf);
  if (QUANTIFIER.test(head)) return rangeOf(items);
  if (SCOPE.test(head) && items.length === 3) return rangesIn(items[2]).map((each) => list([items[0], items[1], each]));
  const passesOn = /^(not|has-value)$/.test(head) || /^(and|=)$/.test(verb) || (head === 'the' && verb === 'number');
  return passesOn ? items.flatMap(rangesIn) : [];
}

/** A search of a slot's values rightly finds none. One of a class's instances needs the test to have made some. */
function rangeOf(items: readonly Term[]): Term[] {
  const members = items[items[2] === sym('in') ? 3 : 1];
  const [first, second] = itemsOf(members).map(nameOf);
  if (!(members instanceof List) || first === undefined || first.startsWith(':')) return [];
  const must = items.indexOf(sym('must'));
  if (must > 0) return [items.includes(sym('where')) ? list(items.slice(0, must)) : members];
  return first === 'every' || (first === 'the' && /^(all-)?instances$/.test(second)) ? [members] : [];
}
