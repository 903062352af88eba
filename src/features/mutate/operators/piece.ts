import { isReservedWord, itemSpans, itemsOf, List, nameOf, type Range, Sym, type Term } from '../../../km/index.ts';
import type { Edit, Operator } from './mutant.ts';

const REMARKS = new Set(['@', 'comm']);
const NO_CONSTANT = /^(Self|TheValues?|nil|\*)$/;
const ENDS_TOKEN = /[\s()"]/;

/** A term, and the text that it was read from. */
export interface Piece extends Range {
  readonly term: Term;
}

/** What a list holds, less its comment tags and source marks. */
export function piecesIn({ term }: Piece): Piece[] {
  if (!(term instanceof List)) return [];
  const pieces = itemSpans(term).map((range, index) => ({ ...range, term: term.items[index] }));
  return pieces.filter((piece) => !isRemark(piece.term));
}

function isRemark(term: Term): boolean {
  return term instanceof Sym ? term.isTag : REMARKS.has(nameOf(itemsOf(term)[0]));
}

/** From the start of one to the end of the other. */
export function across(first: Range, last: Range): Range {
  return { source: first.source, offset: first.offset, end: last.end };
}

/** Adds a space wherever the new text would run into its neighbour. */
export function replace({ source, offset, end }: Range, text: string, operator: Operator): Edit {
  const before = source.text.charAt(offset - 1);
  const after = source.text.charAt(end);
  const lead = runTogether(before, text.charAt(0) || after) ? ' ' : '';
  const trail = runTogether(text.slice(-1), after) ? ' ' : '';
  return { source, offset, end, replacement: `${lead}${text}${trail}`, operator };
}

export function drop(range: Range, operator: Operator): Edit {
  return replace(range, '', operator);
}

function runTogether(left: string, right: string): boolean {
  return [left, right].every((character) => character !== '' && !ENDS_TOKEN.test(character));
}

/** A name that the KB chose, rather than a variable or a word of KM. */
export function isPlainName(name: Sym): boolean {
  return !(
    name.isVariable ||
    name.isKeyword ||
    name.isAnonymous ||
    isReservedWord(name) ||
    NO_CONSTANT.test(name.name)
  );
}
