import { itemSpans, List, nameOf, QUOTE, type ReadForm, Sym, type Term, verbNamed } from '../../km/index.ts';

/** One place where a name is written. */
export interface Mention {
  readonly offset: number;
  /** It is the slot of a `(slot (values))` that gives values, as opposed to asking for them. */
  readonly setsSlot: boolean;
}

const MAKES_INSTANCE = /^(a|a\+|some|a-prototype|the\+)$/;

/** Where the form has one of the names, in the order of its text. */
export function mentionsIn(form: ReadForm, names: ReadonlySet<Sym>): Mention[] {
  const mentions: Mention[] = [];
  const visit = (term: Term, offset: number, around: readonly List[]): void => {
    if (term instanceof Sym && names.has(term)) mentions.push({ offset, setsSlot: isSetSlot(term, around) });
    if (!(term instanceof List) || !holds(term, names)) return;
    const spans = itemSpans(term);
    for (const [index, item] of term.items.entries()) visit(item, spans[index]?.offset ?? offset, [...around, term]);
  };
  visit(form.term, form.span.offset, []);
  return mentions;
}

export function holds(term: Term, names: ReadonlySet<Sym>): boolean {
  if (term instanceof List) return term.items.some((item) => holds(item, names));
  return term instanceof Sym && names.has(term);
}

/** A quoted description is a test, and makes nothing. */
function isSetSlot(name: Sym, around: readonly List[]): boolean {
  const [filler, frame] = [around.at(-1)?.items, around.at(-2)?.items];
  if (frame === undefined || filler?.length !== 2 || filler[0] !== name || !(filler[1] instanceof List)) return false;
  if (around.some(({ items }) => items[0] === QUOTE)) return false;
  return MAKES_INSTANCE.test(nameOf(frame[0])) || verbNamed(nameOf(frame[1])) !== undefined;
}
