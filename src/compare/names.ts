import { isAnonymous, List, Sym, stemOf, sym, type Term } from '../km/index.ts';

const NAME_IN_TEXT = /(?<![\p{L}\p{N}_*-])(_[^\s()"',;|]{0,200}?\d+)(?![\p{L}\p{N}_-])/u;

/** Cuts text around each word that looks like `_Car12`: those are the parts at odd positions. */
export function splitAtNames(text: string): string[] {
  return text.includes('_') ? text.split(NAME_IN_TEXT) : [text];
}

export function namesInText(text: string): Sym[] {
  return splitAtNames(text)
    .filter((_, position) => position % 2 === 1)
    .map(sym);
}

/** The text with each of those words replaced. */
export function replaceNamesInText(text: string, replace: (name: Sym) => string): string {
  const parts = splitAtNames(text).map((part, position) => (position % 2 === 1 ? replace(sym(part)) : part));
  return parts.join('');
}

/** `(_Wheel1 _Wheel2)` gives `(_Wheel _Wheel)`, so that answers about different instances can be found alike. */
export function withoutLabelNumbers(text: string): string {
  return replaceNamesInText(text, (label) => `_${stemOf(label)}`);
}

/** The anonymous names in the terms, in order of first appearance. Strings are not searched. */
export function anonymousNames(terms: readonly Term[], found = new Set<Sym>()): Set<Sym> {
  for (const term of terms) {
    if (term instanceof List) anonymousNames(term.items, found);
    else if (isAnonymous(term)) found.add(term);
  }
  return found;
}
