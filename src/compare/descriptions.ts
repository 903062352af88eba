import {
  brief,
  checkForm,
  fillerOf,
  Item,
  isConstraint,
  isNothing,
  List,
  list,
  namesIn,
  type Problem,
  placeAt,
  substitute,
  sym,
  type Term,
  type Visitor,
  W,
} from '../km/index.ts';
import { CompareError } from './compare-error.ts';
import type { Context } from './comparison.ts';
import { isDescription } from './expected.ts';
import type { Wildcard } from './shape.ts';

/** Stands for a value that `(a Class with …)` describes. What cannot be checked throws `CompareError`, then or later. */
export function describedValue(description: List, { engine, labels }: Context): Wildcard {
  const [flaw] = flawsIn(description);
  if (flaw) throw CompareError.from(flaw);
  const form = labels.substitute(description);
  refuseEmptyExpressions(form, engine);
  const verdicts = new Map<Term, boolean>();
  const judge = (value: Term): boolean => {
    const { fits, error } = engine.describes(form, value);
    if (error)
      throw CompareError.from({ ...error, message: `${brief(description)} could not be checked: ${error.message}` });
    verdicts.set(value, fits);
    return fits;
  };
  return { accepts: (value) => verdicts.get(value) ?? judge(value) };
}

/** KM finds an expression with no value among any values at all, and fails to find it only where there are none. */
function refuseEmptyExpressions(description: Term, engine: Context['engine']): void {
  for (const expression of expressionsIn(description)) {
    if (isAboutSelf(expression) || !isEmpty(expression, engine)) continue;
    const message = `${brief(expression)} has no value, so in a description it checks nothing.`;
    const fix = 'Check its spelling. For a slot with no value, write (exactly 0 Thing).';
    throw CompareError.from({ severity: 'error', code: 'no-value', message, fix, ...placeAt(expression.span) });
  }
}

/** An expression about `Self` that has no value for any of the values that the description matches, and so is not checked. */
export function idleExpressionIn(
  description: List,
  values: readonly Term[],
  { engine, labels }: Context,
): List | undefined {
  return expressionsIn(description).find((expression) => {
    if (!isAboutSelf(expression)) return false;
    const [form, whole] = [expression, description].map((term) => labels.substitute(term));
    return values.every(
      (value) => isEmpty(substitute(form, W.Self, value), engine) || !engine.describes(whole, value).fits,
    );
  });
}

/** This evaluates it without a trace. An error in it is reported if a value is ever held against it. */
function isEmpty(expression: Term, engine: Context['engine']): boolean {
  const { fits: hasValue, error } = engine.describes(list([sym('has-value'), expression]), W.t);
  return !(hasValue || error);
}

/** The expressions that stand for values of a slot, at any depth, less those that a match gives variables to. */
function expressionsIn(term: Term): List[] {
  if (!(term instanceof List) || isConstraint(term)) return [];
  if (!isDescription(term)) return [...namesIn([term])].some(({ isVariable }) => isVariable) ? [] : [term];
  return term.items.flatMap((item) => fillerOf(item)?.values.flatMap(expressionsIn) ?? []);
}

function isAboutSelf(expression: List): boolean {
  return namesIn([expression]).has(W.Self);
}

/** KM meets these only on an instance of the right class, or takes them to hold of any. */
function flawsIn(description: List): Problem[] {
  if (description.span === undefined) return [];
  const emptySlots: Problem[] = [];
  const visitor: Visitor = ({ filler, form }) => {
    if (filler?.values.every(({ term }) => isNothing(term))) {
      const { name } = filler.slot;
      const message = `(${name} NIL) in a description holds of every instance, so it checks nothing.`;
      const fix = `For a slot with no value, write (${name} ((exactly 0 Thing))).`;
      emptySlots.push(filler.slot.problem('error', 'malformed', message, fix));
    }
    return form.kind !== 'quote';
  };
  const problems = checkForm(Item.of({ term: description }), { context: { isSlot: () => true }, visitor });
  return [...emptySlots, ...problems.filter(({ code }) => code === 'malformed' || code === 'short-path')];
}
