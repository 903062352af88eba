// A name, written in the place of another.

import type { Reference } from '../../index/index.ts';
import { printTerm, type Sym, textIn } from '../../km/index.ts';
import { type Offsets, type Passage, type TextEdit, writtenEnd } from '../../spec/index.ts';
import type { IndexedPassage } from '../project-index/index.ts';
import { type TextFile, wholeName } from './text-file.ts';

/** KM text for a part of a file. With a `passage`, it has yet to be escaped as that needs. */
export interface Change extends TextEdit {
  readonly passage?: Passage;
}

/** What the reader may take in ahead of a name: a mark that sets its case, and a package. */
const LEAD = /^(?:#[$tT]\s*)*(?:[\w-]+::?)?/;

/** The name's own text in the file. */
export function placeOf({ range }: Reference, passage: Passage, { source }: TextFile): Offsets {
  const offset = range.offset + (LEAD.exec(textIn(range))?.[0].length ?? 0);
  return { start: passage.start + offset, end: writtenEnd(passage, offset, range.end, source.text) };
}

/** Bars stay if the user chose them, and are added where Lisp would fold the new name to upper case. */
export function renamed(reference: Reference, to: Sym, passage: IndexedPassage, file: TextFile): Change {
  const { name } = reference.name;
  const written = textIn(reference.range);
  const token = written.replace(LEAD, '');
  const mayFold = passage.index.isLisp || /^#t/i.test(written);
  const keepsCase = !mayFold || written.startsWith('#$') || (token === name && hasLowerCase(name));
  const isFolded = !keepsCase || (token !== name && token.toUpperCase() === name);
  const hasChosenBars = token.includes('|') && token !== printTerm(reference.name);
  const isBarred = hasChosenBars || (isFolded && hasLowerCase(to.name));
  const text = isBarred ? `|${to.name.replace(/[|\\]/g, '\\$&')}|` : printTerm(to);
  return { ...placeOf(reference, passage, file), text, passage };
}

/** The cells that are a part of a renamed name, if the rest of that stays: `Red` under `*$color`. */
export function renamedParts({ suite }: TextFile, names: ReadonlyMap<Sym, Sym>): Change[] {
  return (suite?.nameParts ?? []).flatMap((part) => {
    const { cell, before, after } = part;
    const name = names.get(wholeName(part))?.name;
    if (!name?.startsWith(before) || !name.slice(before.length + 1).endsWith(after)) return [];
    const { text } = cell.source;
    const [start, end] = [cell.start + text.search(/\S/), cell.start + text.trimEnd().length];
    return { start, end, text: name.slice(before.length, name.length - after.length), passage: cell };
  });
}

function hasLowerCase(name: string): boolean {
  return name !== name.toUpperCase();
}
