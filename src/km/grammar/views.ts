// What several kinds of form have in common, for code that has a term and needs no walk.
import { itemsOf, List, NIL, Sym, type Term } from '../syntax/term.ts';
import type { Filler } from '../terms/descriptions.ts';
import { isRemarkIn, plain } from '../terms/notes.ts';
import { operatorOf } from '../terms/shapes.ts';
import { RESERVED, W } from '../terms/words.ts';
import { formOf, type Word } from './form.ts';

/** Undefined for anything but a well-formed `(slot (values))`. The values have no comment tags among them. */
export function fillerOf(term: Term): Filler | undefined {
  const [slot, written, extra] = itemsOf(term);
  if (!(slot instanceof Sym && written instanceof List) || extra !== undefined || RESERVED.has(slot)) return undefined;
  return { slot, values: written.items.filter((value) => !isRemarkIn(written.items, value)), written };
}

/** The well-formed `(slot (values))` of a description or an assertion. */
export function fillersIn(term: Term): Filler[] {
  return (formOf(term).fillers ?? []).flatMap((each) => fillerOf(each) ?? []);
}

export interface DescriptionView {
  readonly word: Word<'instance' | 'search' | 'class-description' | 'constraint'>;
  readonly className: Sym;
  /** Those that are well formed. */
  readonly fillers: readonly Filler[];
}

/** For `(a Car with …)`, `(must-be-a Car)`, `(the-class Car)`, `(every Car)` and their kin, if the class is a name. */
export function descriptionOf(term: Term): DescriptionView | undefined {
  const form = formOf(plain(term));
  const { kind } = form;
  if (kind !== 'instance' && kind !== 'search' && kind !== 'class-description' && kind !== 'constraint') {
    return undefined;
  }
  const { word, className, fillers = [], slot, count } = form;
  if (!(className instanceof Sym) || slot !== undefined || count !== undefined) return undefined;
  return { word, className, fillers: fillers.flatMap((each) => fillerOf(each) ?? []) };
}

/** The slot that a path asks for: `parts` in `(the parts of x)`, `(the Wheel parts of x)` and `(the (parts *) of x)`. */
export function slotAskedBy(term: Term): Sym | undefined {
  const form = formOf(term);
  if (form.kind !== 'path') return undefined;
  const slot = operatorOf(form.slot) === W.star ? itemsOf(form.slot)[0] : form.slot;
  return slot instanceof Sym ? slot : undefined;
}

/** The terms and all that they hold, whatever their roles. Each list comes before its items, and NIL is left out. */
export function subterms(terms: readonly Term[], found: Term[] = []): Term[] {
  for (const term of terms) {
    if (term !== NIL) found.push(term);
    if (term instanceof List) subterms(term.items, found);
  }
  return found;
}

/** Every name in the terms, at any depth, in the order of the text. */
export function namesIn(terms: readonly Term[], found = new Set<Sym>()): Set<Sym> {
  for (const term of terms) {
    if (term instanceof Sym) found.add(term);
    else if (term instanceof List) namesIn(term.items, found);
  }
  return found;
}
