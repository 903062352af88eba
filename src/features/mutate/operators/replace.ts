import type { Item, Range } from '../../../km/index.ts';
import type { Edit, Operator } from './mutant.ts';

const ENDS_TOKEN = /[\s()"]/;

/** The text from the start of `first` to the end of `last`. Both must have been read from a source. */
export function rangeFrom(first: Item, last = first): Range {
  const [start, finish] = [first.range, last.range];
  if (start === undefined || finish === undefined) throw new Error(`${first.text} has no place in a text.`);
  return { source: start.source, offset: start.offset, end: finish.end };
}

/** Puts `text` in place of the item, or of all from it to `last`. Adds a space where it would run into a neighbour. */
export function replace(item: Item, text: string, operator: Operator, last = item): Edit {
  const { source, offset, end } = rangeFrom(item, last);
  const before = source.text.charAt(offset - 1);
  const after = source.text.charAt(end);
  const lead = runTogether(before, text.charAt(0) || after) ? ' ' : '';
  const trail = runTogether(text.slice(-1), after) ? ' ' : '';
  return { source, offset, end, replacement: `${lead}${text}${trail}`, operator };
}

export function drop(item: Item, operator: Operator, last = item): Edit {
  return replace(item, '', operator, last);
}

function runTogether(left: string, right: string): boolean {
  return [left, right].every((character) => character !== '' && !ENDS_TOKEN.test(character));
}
