// Builds the KM text that scenarios are made of.

import { firstOfEach } from '../common/collections.ts';
import {
  type Filler,
  isAnonymous,
  List,
  list,
  pairOf,
  printTerm,
  Sym,
  slotQuery,
  sym,
  type Term,
  W,
  type Word,
} from '../km/index.ts';

export const NEW_SITUATION = form('new-situation');
export const NEXT_SITUATION = form('next-situation');

/** The form that starts with this word. */
export function form(word: Word, ...parts: readonly Term[]): List {
  return list([sym(word), ...parts]);
}

/** `(the slot of frame)`, or `(the Class slot of frame)`. */
export function slotOf(slot: Sym, frame: Term, className?: Sym): List {
  return className ? form('the', className, slot, W.of, frame) : slotQuery(slot, frame);
}

/** `(frame has (slot (values)) …)` */
export function assertion(frame: Sym, fillers: readonly Filler[]): List {
  return list([frame, W.has, ...fillers.map(pairOf)]);
}

export function replaced(term: Term, replacements: ReadonlyMap<Term, Term>): Term {
  const replacement = replacements.get(term);
  if (replacement !== undefined) return replacement;
  return term instanceof List ? list(term.items.map((item) => replaced(item, replacements))) : term;
}

/** Keeps the first of the items that print alike. */
export function distinctBy<Item>(items: readonly Item[], termOf: (item: Item) => Term): Item[] {
  return firstOfEach(items, (item) => printTerm(termOf(item)));
}

export function distinct<Item extends Term>(terms: readonly Item[]): Item[] {
  return distinctBy(terms, (term) => term);
}

/** Generated names differ from run to run, and a saved prototype's from version to version. So no witness may hold one. */
export function canBeWritten(value: Term): boolean {
  return value instanceof List ? value.items.every(canBeWritten) : !isAnonymous(value);
}
