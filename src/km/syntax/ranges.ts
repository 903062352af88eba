// A list keeps only where it starts, and an atom nothing. The rest is found by reading the text again.
import { getOrMake } from '../../common/collections.ts';
import { DOT } from './foreign-literals.ts';
import { skipBlanks } from './scanner.ts';
import type { Range, Source } from './source.ts';
import { List, type Term } from './term.ts';
import { TermReader } from './term-reader.ts';

/** A parenthesis, or the mark that the reader turns into a list's head. */
const OPENER = /^(\(|#(?=\()|#\d*.|,[@.]|.)/s;
const COMMA = /^,[@.]?/;

export function textIn({ source, offset, end }: Range): string {
  return source.text.slice(offset, end);
}

/** The whole text of the range's source, with `replacement` in the place of the range. */
export function textWith({ source, offset, end }: Range, replacement: string): string {
  return source.text.slice(0, offset) + replacement + source.text.slice(end);
}

/** The text of a list. Undefined for a list that was computed, and for `NIL`. */
export function rangeOf({ source, offset }: List): Range | undefined {
  const end = source && readAt(source, offset)?.range.end;
  return source && end !== undefined ? { source, offset, end } : undefined;
}

/** The text of each item of a list. Empty for a list that was computed. The head of `'x` has the mark's. */
export function itemSpans({ source, offset, items }: List): Range[] {
  if (source === undefined) return [];
  const opener = OPENER.exec(source.text.slice(offset, offset + 5))?.[0] ?? '';
  let position = offset + opener.length;
  const ranges = opener === '(' ? [] : [{ source, offset, end: position }];
  const reader = new TermReader(source);
  while (ranges.length < items.length) {
    const next = readAt(source, position, reader);
    if (next === undefined) break;
    const { range } = next;
    position = range.end;
    if (textIn(range) === '.' && items[ranges.length] !== DOT) {
      // The items of `(a . (b c))` are those of `(a b c)`.
      const tail = readAt(source, position, reader)?.term;
      return tail instanceof List ? [...ranges, ...itemSpans(tail)] : ranges;
    }
    ranges.push(range);
  }
  return ranges;
}

/** So that asking for each item of a long list reads it only once. */
const knownSpans = new WeakMap<List, readonly Range[]>();

export function itemSpan(list: List, index: number): Range | undefined {
  const spans = getOrMake(knownSpans, list, () => itemSpans(list));
  return spans[index];
}

/** Outside its backquote the reader would refuse a comma, so that is passed over here. */
function readAt(
  source: Source,
  from: number,
  reader = new TermReader(source),
): { term: Term; range: Range } | undefined {
  const start = skipBlanks(source.text, from);
  const comma = source.text[start] === ',' ? (COMMA.exec(source.text.slice(start, start + 2))?.[0] ?? '') : '';
  reader.position = start + comma.length;
  const term = reader.read();
  if (term === undefined) return undefined;
  return { term, range: { source, offset: comma ? start : reader.start, end: reader.position } };
}
