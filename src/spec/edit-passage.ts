// Changes to the KM text of a spec, written as their place in the YAML needs.

import { applyEdits, type TextEdit } from './edits.ts';
import { CHARACTER } from './km-in-place.ts';
import type { Passage } from './passages.ts';

/** What YAML takes for its own in a plain value, in a block or between brackets. */
const NOT_PLAIN = /^[|>&!%@`?#-]|:\s|\s#|[,[\]{}]|^(null|Null|NULL|~)$/;

/** The offset in the file just past a word of the passage. An escape makes it longer there. */
export function writtenEnd({ source, start, quoting }: Passage, offset: number, end: number, file: string): number {
  const word = source.text.slice(offset, end);
  if (quoting === undefined || file.startsWith(word, start + offset)) return start + end;
  const characters = [...file.slice(start + offset, start + source.text.length).matchAll(CHARACTER[quoting])];
  const last = characters.at(word.replace(/\s+/g, '').length - 1);
  return last ? start + offset + last.index + last[0].length : start + end;
}

/** `edits` put KM text at offsets of `file`, inside the passage. They are given back with YAML's escapes and quotes. */
export function editPassage({ source, start, quoting }: Passage, edits: readonly TextEdit[], file: string): TextEdit[] {
  const written = (escaped: (text: string) => string): TextEdit[] =>
    edits.map((edit) => ({ ...edit, text: escaped(edit.text) }));
  if (quoting === 'single') return written((text) => text.replaceAll("'", "''"));
  if (quoting === 'double') return written((text) => text.replace(/["\\]/g, '\\$&'));
  const old = file.slice(start, start + source.text.length).trimEnd();
  // A value of several lines is read as typed, whatever it holds.
  if (quoting !== 'plain' || /[\r\n]/.test(old)) return [...edits];
  const text = applyEdits(
    old,
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  );
  const isAlias = text !== old && text[0] === '*' && file.includes(`&${text.slice(1)}`);
  if (!isAlias && (NOT_PLAIN.test(old) || !NOT_PLAIN.test(text))) return [...edits];
  return [{ start, end: start + old.length, text: `'${text.replaceAll("'", "''")}'` }];
}
