import { printTerm } from '../../syntax/printer.ts';
import { List, list, Sym, type Term } from '../../syntax/term.ts';
import { bareName } from '../code.ts';

/** Puts in the text that `km-format` shows for each string, keyword and odd name, so that `~a` prints it. */
export function withKmQuotes(term: Term): Term {
  if (term instanceof List) return list(term.items.map(withKmQuotes));
  if (typeof term === 'string') return printTerm(term);
  if (!(term instanceof Sym)) return term;
  // KM's rule is not the reader's: |1.5| and |#a| lose their bars.
  const name = bareName(term).replaceAll('|', '\\|');
  if (/[() ,;:'"]|^\d*$/.test(name)) return `|${name}|`;
  return term.isKeyword ? term.name : name.includes('|') ? name : term;
}
