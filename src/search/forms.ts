// Builds and takes apart the KM text that scenarios are made of.
import { isReservedWord, itemsOf, List, list, NIL, nameOf, printTerm, Sym, sym, type Term } from '../km/index.ts';

export const THING = sym('Thing');
export const INSTANCE_OF = sym('instance-of');
export const INSTANCES = sym('instances');
export const NEW_SITUATION = list([sym('new-situation')]);
export const NEXT_SITUATION = list([sym('next-situation')]);

/** A list in which each string stands for that word. */
export function form(...items: readonly (Term | string)[]): List {
  return list(items.map((item) => (typeof item === 'string' ? sym(item) : item)));
}

export function slotOf(slot: Sym, frame: Term, className?: Sym): List {
  return className ? form('the', className, slot, 'of', frame) : form('the', slot, 'of', frame);
}

export function pair(slot: Sym, values: readonly Term[]): List {
  return list([slot, list(values)]);
}

export function anInstance(className: Sym, pairs: readonly Term[] = []): List {
  return pairs.length === 0 ? form('a', className) : form('a', className, 'with', ...pairs);
}

export function headOf(term: Term | undefined): string {
  return nameOf(itemsOf(term)[0]);
}

export function operatorOf(term: Term | undefined): string {
  return nameOf(itemsOf(term)[1]);
}

/** The slot and the expressions of a `(slot (values))`. */
export function readPair(term: Term): { slot: Sym; values: readonly Term[] } | undefined {
  const [slot, values, extra] = itemsOf(term);
  const isPair = slot instanceof Sym && values instanceof List && extra === undefined && !isReservedWord(slot);
  return isPair ? { slot, values: values.items.filter((value) => !isTag(value)) } : undefined;
}

/** The class and the pairs of `(a Class with …)`, `(must-be-a Class with …)` and their kin. */
export function readDescription(term: Term): { className: Sym; pairs: readonly Term[] } | undefined {
  const [, className, ...rest] = itemsOf(term);
  if (!/^(a|a\+|the\+|must-be-a|mustnt-be-a|the-class|a-prototype)$/.test(headOf(term))) return undefined;
  return className instanceof Sym ? { className, pairs: rest.filter(readPair) } : undefined;
}

export function isTag(term: Term): boolean {
  return term instanceof Sym && term.isTag;
}

/** A name such as `*Red`. Lisp's variables, which end in a star too, are none. */
export function isNamedInstance(term: Term): term is Sym & { readonly isNamed: true } {
  return term instanceof Sym && /^\*.*[^*]$/.test(term.name);
}

/** The term and all that it holds, each list ahead of its items. */
export function partsOf(terms: readonly Term[], found: Term[] = []): Term[] {
  for (const term of terms) {
    if (term !== NIL) found.push(term);
    if (term instanceof List) partsOf(term.items, found);
  }
  return found;
}

export function namesIn(terms: readonly Term[], found = new Set<Sym>()): Set<Sym> {
  for (const term of terms) {
    if (term instanceof Sym) found.add(term);
    else if (term instanceof List) namesIn(term.items, found);
  }
  return found;
}

export function replaced(term: Term, replacements: ReadonlyMap<Term, Term>): Term {
  if (term instanceof List) return list(term.items.map((item) => replaced(item, replacements)));
  return replacements.get(term) ?? term;
}

/** Keeps the first of the items that print alike. */
export function distinctBy<Item>(items: readonly Item[], termOf: (item: Item) => Term): Item[] {
  const byText = new Map<string, Item>();
  for (const item of items) {
    const text = printTerm(termOf(item));
    if (!byText.has(text)) byText.set(text, item);
  }
  return [...byText.values()];
}

export function distinct<Item extends Term>(terms: readonly Item[]): Item[] {
  return distinctBy(terms, (term) => term);
}

/** Generated names differ from run to run, and a saved prototype's from version to version. So no witness may hold one. */
export function canBeWritten(value: Term): boolean {
  return value instanceof List ? value.items.every(canBeWritten) : !(value instanceof Sym && value.isAnonymous);
}
