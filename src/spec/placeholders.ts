import { matchAt } from './mask-cells.ts';
import { OPAQUE } from './mask-km.ts';

const WORD = String.raw`\p{L}[\p{L}\p{N}_]*(?:-[\p{L}\p{N}_]+)*`;
const COLUMN_NAME = new RegExp(`^${WORD}$`, 'u');
/** `$name` as a whole word, or `$$name`, which stands for the text `$name`. */
const PLACEHOLDER = new RegExp(String.raw`(?<![\p{L}\p{N}_$])\$(\$?${WORD})`, 'gu');
const IN_KM = new RegExp(`${OPAQUE.source}|${PLACEHOLDER.source}`, 'gu');
const WORD_BEFORE = /(?<=([^\s()'"`,;]*))/y;
const WORD_AFTER = /[^\s()'"`,;]*/y;

/** Gives the text for a column. That text is not searched in its turn. */
type Filler = (column: string, where: 'prose' | 'km' | 'string') => string;

export function isColumnName(text: string): boolean {
  return COLUMN_NAME.test(text);
}

/** The column, if the text is one `$name` and nothing else. */
export function soleColumnIn(text: string): string | undefined {
  const word = text.trim();
  return word[0] === '$' && isColumnName(word.slice(1)) ? word.slice(1) : undefined;
}

/** Where the text first has `$column`, or else 0. */
export function offsetOfColumn(text: string, column: string): number {
  return [...text.matchAll(PLACEHOLDER)].find(([, word]) => word === column)?.index ?? 0;
}

export function columnsInProse(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].flatMap(([, word]) => (word[0] === '$' ? [] : word));
}

export function fillProse(text: string, fill: Filler, where: 'prose' | 'string' = 'prose'): string {
  return text.replace(PLACEHOLDER, (_, word: string) => (word[0] === '$' ? word : fill(word, where)));
}

/** Each `$name` that stands for KM text, with the characters of the word that it is only a part of: `*` in `*$color`. */
export function columnsInKm(text: string): { column: string; before: string; after: string }[] {
  return [...text.matchAll(IN_KM)].flatMap(({ 0: part, 1: word, index }) => {
    if (word === undefined || word[0] === '$') return [];
    const before = matchAt(WORD_BEFORE, text, index)?.[1] ?? '';
    return { column: word, before, after: matchAt(WORD_AFTER, text, index + part.length)?.[0] ?? '' };
  });
}

/** Comments, and names between bars, are left alone. */
export function fillKm(text: string, fill: Filler): string {
  return text.replace(IN_KM, (part, word: string | undefined) => {
    if (word === undefined) return part[0] === '"' ? fillProse(part, fill, 'string') : part;
    return word[0] === '$' ? word : fill(word, 'km');
  });
}
