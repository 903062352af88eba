import type { Statement } from '../../index/index.ts';
import { itemSpan, itemsOf, List, type Range, type Sym, subterms } from '../../km/index.ts';
import { extentOf } from '../../spec/index.ts';
import type { Place } from './results.ts';

export function placeOf(range: Range): Place {
  return { file: range.source.file, ...extentOf(range) };
}

/** Equal for places that start together. */
export function keyOf({ file, line, column }: Place): string {
  return `${line} ${column} ${file}`;
}

/** Where the name first stands as an item of a list in the statement's form. */
export function subjectRange({ form }: Statement, name: Sym): Range {
  const holds = (term: unknown): term is List => term instanceof List && term.items.includes(name);
  const list = holds(form.term) ? form.term : subterms([form.term]).find(holds);
  return (list && itemSpan(list, itemsOf(list).indexOf(name))) ?? form.span;
}

/** The `slot` of the statement's `(slot (values))`. */
export function slotRange({ form, body, slot, range }: Statement): Range {
  const isFiller = (term: unknown): term is List =>
    term instanceof List && term.offset === range.offset && term.items[0] === slot && term.items[1] === body;
  const filler = itemsOf(form.term).find(isFiller) ?? subterms([form.term]).find(isFiller);
  return (filler && itemSpan(filler, 0)) ?? range;
}
