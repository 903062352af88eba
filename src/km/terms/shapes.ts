import { List, list, NIL, QUOTE, type Shaped, Sym, startsWith, type Term } from '../syntax/term.ts';
import { NONE, type Values } from './term-lists.ts';
import { hasTrait, Trait } from './traits.ts';
import { W, WordSet } from './words.ts';

const STRUCTURES = new WordSet(':seq :bag :args :triple :pair :function');
const VALUE_CONSTRAINTS = new WordSet(
  'must-be-a mustnt-be-a <> possible-values excluded-values constraint no-inheritance retain-expr',
);
const SET_CONSTRAINTS = new WordSet('at-least at-most exactly set-constraint sometimes set-filter');
const CONSTRAINTS = new WordSet('', VALUE_CONSTRAINTS, SET_CONSTRAINTS);

export type FrameName = Sym & { readonly isFrame: true };

export const TRUE: Values = [W.t];

export function truth(holds: boolean): Values {
  return holds ? TRUE : NONE;
}

export function headOf(term: Term | undefined): Term | undefined {
  return term instanceof List ? term.items[0] : undefined;
}

/** The second item, where an infix form has its operator. */
export function operatorOf(term: Term | undefined): Term | undefined {
  return term instanceof List && term.items.length > 1 ? term.items[1] : undefined;
}

/** A name that can have slots. */
export function isFrame(term: Term | undefined): term is FrameName {
  return term instanceof Sym && term.isFrame;
}

export function isAnonymous(term: Term | undefined): term is Sym {
  return term instanceof Sym && term.isAnonymous;
}

export function isNothing(term: Term): boolean {
  return term === NIL || term === W.nil;
}

/** A sequence, bag, pair, triple, argument list or function term. */
export function isStructure(term: Term): term is Shaped {
  return term instanceof List && STRUCTURES.has(term.items[0]);
}

export function isTriple(term: Term | undefined): term is Shaped {
  return startsWith(term, W.triple) && term.items.length === 4;
}

export function isQuoted(term: Term | undefined): term is Shaped {
  return startsWith(term, QUOTE) && term.items.length === 2;
}

/** `(a Class …)`, an existential expression. The engine calls one a unit, and each evaluation of it makes an instance. */
export function isExistential(term: Term): term is Shaped {
  return term instanceof List && (term.items[0] === W.a || term.items[0] === W.some);
}

/** `(the-class …)`, or the older `'(every …)`. */
export function isClassDescription(term: Term): term is Shaped {
  return startsWith(term, W.theClass) || (isQuoted(term) && startsWith(term.items[1], W.every));
}

export function isConstraint(term: Term): boolean {
  return term instanceof List ? CONSTRAINTS.has(term.items[0]) : term === W.incomplete;
}

/** A constraint on each value of a slot, rather than on all of them together. */
export function isValueConstraint(term: Term): term is Shaped {
  return term instanceof List && VALUE_CONSTRAINTS.has(term.items[0]);
}

export function isSetConstraint(term: Term): term is Shaped {
  return term instanceof List && SET_CONSTRAINTS.has(term.items[0]);
}

/** True if evaluating the term would only give it back. */
export function isLiteral(term: Term, inStructure = false): boolean {
  if (!(term instanceof List) || term === NIL) return term !== W.star;
  if (isQuoted(term)) return !hasTrait(term, Trait.unquote);
  if (term.items[0] === W.theClass) return true;
  const isSet = inStructure && term.items[0] === W.set;
  if (!(isSet || STRUCTURES.has(term.items[0])) || term.note?.path || term.note?.tags.length) return false;
  for (const item of term.items) if (!isLiteral(item, !isSet)) return false;
  return true;
}

/** Something that a slot may answer with, as opposed to an expression still to be evaluated. */
export function isValue(term: Term): boolean {
  if (!(term instanceof List) || term === NIL) return true;
  const head = term.items[0];
  return STRUCTURES.has(head) || head === W.set || head === W.theClass || isQuoted(term) || CONSTRAINTS.has(head);
}

/** Values as one term: NIL, the only value, or a `:set`. */
export function pack(values: Values): Term {
  if (values.length === 1) return values[0];
  return values.length === 0 ? NIL : list([W.set, ...values]);
}

export function unpack(term: Term): Values {
  if (isNothing(term)) return NONE;
  return startsWith(term, W.set) ? term.items.slice(1) : [term];
}

/** An argument list stands for its first argument wherever one frame is needed. */
export function firstArgument(term: Term): Term {
  return startsWith(term, W.args) ? (term.items[1] ?? NIL) : term;
}

export function slotQuery(slot: Term, frame: Term): List {
  return new List([W.the, slot, W.of, frame]);
}

export function isSlotQuery(term: Term | undefined): term is Shaped {
  return startsWith(term, W.the) && term.items.length === 4 && term.items[2] === W.of;
}

export function infix(left: Term, operator: Sym, right: Term): List {
  return new List([left, operator, right]);
}

export function quoted(term: Term): List {
  return new List([QUOTE, term]);
}

const ASSERTING_WORDS = new WordSet('a an some has has-definition now-has == &');

/** KM quirk: only the form's own items count. `(the legs of (a Dog))` and `also-has` assert, and do not look it. */
export function looksLikeAssertion(form: Term | undefined): boolean {
  if (!(form instanceof List)) return false;
  for (const item of form.items) if (ASSERTING_WORDS.has(item)) return true;
  return startsWith(form, W.inSituation) && looksLikeAssertion(form.items[2]);
}
