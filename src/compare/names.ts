import { isAnonymous, List, Sym, sym, type Term } from '../km/index.ts';

const NAME_IN_TEXT = /(?<![\p{L}\p{N}_*-])(_[^\s()"',;|]{0,200}?\d+)(?![\p{L}\p{N}_-])/u;

/** `Car` for `_Car12`. */
export function stemOf({ name }: Sym): string {
  return withoutTrailingDigits(name.slice(1));
}

export function withoutTrailingDigits(text: string): string {
  let end = text.length;
  while (end > 0 && text[end - 1] >= '0' && text[end - 1] <= '9') end--;
  return text.slice(0, end);
}

/** Cuts text around each word that looks like `_Car12`: those are the parts at odd positions. */
export function splitAtNames(text: string): string[] {
  return text.includes('_') ? text.split(NAME_IN_TEXT) : [text];
}

export function namesInText(text: string): Sym[] {
  return splitAtNames(text)
    .filter((_, position) => position % 2 === 1)
    .map(sym);
}

/** The anonymous names in the terms, in order of first appearance. Strings are not searched. */
export function anonymousNames(terms: readonly Term[], found = new Set<Sym>()): Set<Sym> {
  for (const term of terms) {
    if (term instanceof List) anonymousNames(term.items, found);
    else if (isAnonymous(term)) found.add(term);
  }
  return found;
}
