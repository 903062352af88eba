import { clip, series, squeeze } from '../../../common/text.ts';
import type { Statement } from '../../../index/index.ts';
import { brief, list, printTerm, type Sym, type Term } from '../../../km/index.ts';
import type { ManualLine } from '../manual.ts';
import { placeOf } from '../places.ts';
import type { HoverBlock, HoverItem } from '../results.ts';

const MOST_NAMES = 8;
const LONGEST_CODE = 80;

export function code(text: string): HoverBlock {
  return { kind: 'code', text };
}

export function prose(...sentences: (string | false | undefined)[]): HoverBlock {
  return { kind: 'text', text: sentences.filter(Boolean).join(' ') };
}

/** No block, if there are no entries. */
export function listed<Entry>(
  title: string,
  entries: readonly Entry[],
  most: number,
  itemOf: (entry: Entry) => HoverItem,
): HoverBlock[] {
  const items = entries.slice(0, most).map(itemOf);
  return items.length === 0 ? [] : [{ kind: 'list', title, items, more: entries.length - items.length }];
}

/** `Car, Bike and 3 more` */
export function named(names: readonly Sym[], conjunction = 'and'): string {
  const shown = names.slice(0, names.length > MOST_NAMES + 1 ? MOST_NAMES : undefined).map((name) => printTerm(name));
  return series(shown.length < names.length ? [...shown, `${names.length - shown.length} more`] : shown, conjunction);
}

export function oneLine(term: Term): string {
  return clip(squeeze(printTerm(term)), LONGEST_CODE);
}

/** `(slot (values))`, with its place. */
export function fillerItem(statement: Statement, note?: string): HoverItem {
  const { slot, body, range } = statement;
  return { code: oneLine(slot ? list([slot, body]) : body), note: noteOn(statement, note), place: placeOf(range) };
}

/** Adds what is unusual about the statement: its verb, or its situation. */
export function noteOn({ verb, scopes }: Statement, note?: string): string | undefined {
  const where = scopes.map(({ kind, name }) =>
    name && kind !== 'prototype' ? `in ${brief(name, 30)}` : `in a ${kind}`,
  );
  const how = verb && (verb.defines || verb.effect !== 'adds') ? [verb.name] : [];
  return [...(note ? [note] : []), ...how, ...where].join(', ') || undefined;
}

export function manualBlocks(lines: readonly ManualLine[]): HoverBlock[] {
  return lines.flatMap(({ subjects, meaning, example }) => [
    code(subjects.join('\n')),
    prose(meaning),
    ...(example && lines.length === 1 ? [code(example)] : []),
  ]);
}
