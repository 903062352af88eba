import { unwrap } from '../syntax/equality.ts';
import { printTerm } from '../syntax/printer.ts';
import { List, list, sym, type Term } from '../syntax/term.ts';

const MAX_TERMS = 60;
const MAX_LENGTH = 240;
const ELLIPSIS = sym('…');

/** A term for a message, cut short if it is long. */
export function show(term: Term | readonly Term[]): string {
  let room = MAX_TERMS;
  const cut = (whole: Term): Term => {
    const part = unwrap(whole);
    room--;
    if (!(part instanceof List)) return part;
    const items: Term[] = [];
    for (const item of part.items) {
      if (room <= 0) return list([...items, ELLIPSIS]);
      items.push(cut(item));
    }
    return list(items);
  };
  const text = printTerm(cut(isTerms(term) ? list(term) : term));
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

function isTerms(term: Term | readonly Term[]): term is readonly Term[] {
  return Array.isArray(term);
}
