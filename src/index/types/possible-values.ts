// What an expression may give, as far as its text tells.

import { getOrMake, sameItems } from '../../common/collections.ts';
import {
  type Form,
  formOf,
  isConstraint,
  isNothing,
  isPlaceholder,
  List,
  NIL,
  type Sym,
  sameTerm,
  type Term,
  W,
} from '../../km/index.ts';

/** One value, or any instance of a class. */
export type Possible =
  | { readonly constant: Term; readonly className?: undefined }
  | { readonly constant?: undefined; readonly className: Sym };

/** Nothing is known. */
export const ANYTHING: readonly Possible[] = [{ className: W.Thing }];
export const A_NUMBER: readonly Possible[] = [{ className: W.Number }];
const A_BOOLEAN: readonly Possible[] = [{ className: W.Boolean }];

export function instancesOf(classes: readonly Sym[]): readonly Possible[] {
  return classes.length === 0 ? ANYTHING : classes.map((className) => ({ className }));
}

export function constantsIn(values: readonly Possible[]): Term[] {
  return values.flatMap(({ constant }) => (constant === undefined ? [] : [constant]));
}

export function sameValues(a: readonly Possible[], b: readonly Possible[]): boolean {
  return sameItems(
    a,
    b,
    (one, other) => one.className === other.className && sameTerm(one.constant ?? NIL, other.constant ?? NIL),
  );
}

/** False if it may be anything, or is surely nothing. */
export function isKnown(values: readonly Possible[]): boolean {
  return values.length > 0 && values.every(({ className }) => className !== W.Thing);
}

/** A name, a number or a string. */
export function isAtom(term: Term): boolean {
  return !(term instanceof List || isNothing(term));
}

/** The parts whose values are the form's own, as the branches of an `if` are. Undefined if it works out others. */
export function branchesOf<T>(form: Form<T>): readonly T[] | undefined {
  if (form.kind === 'conditional') return [form.consequent, form.alternative].filter((each) => each !== undefined);
  if (form.kind === 'connective') return form.word === 'or' ? form.operands : form.operands.slice(-1);
  if (form.kind === 'group' || form.word === ':default') return [form.operand];
  if (form.word === 'forall' || form.word === 'forall2') return form.body === undefined ? undefined : [form.body];
  return form.word === ':set' ? form.elements : undefined;
}

/** What a form gives whatever its parts are: a number for a sum, `t` for a comparison. */
export function givenByKind({ kind, test }: Form<unknown>): readonly Possible[] | undefined {
  if (kind === 'arithmetic') return A_NUMBER;
  const isTest = kind === 'comparison' || kind === 'membership' || kind === 'predicate';
  return isTest || (kind === 'quantifier' && test !== undefined) ? A_BOOLEAN : undefined;
}

const valuesByList = new WeakMap<List, readonly Possible[]>();

/** What an expression may give, without a look at any other slot. */
export function valuesInText(term: Term): readonly Possible[] {
  if (isNothing(term) || isConstraint(term)) return [];
  if (!(term instanceof List)) return isPlaceholder(term) ? ANYTHING : [{ constant: term }];
  return getOrMake(valuesByList, term, () => {
    const form = formOf(term);
    return branchesOf(form)?.flatMap(valuesInText) ?? givenByKind(form) ?? ANYTHING;
  });
}
