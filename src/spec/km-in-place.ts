// The KM text of a scalar, with each of its words at the offset that it has in the file.

import { isIncomplete, type Location, Source } from '../km/index.ts';
import { endOfLine, type Offsets } from './edits.ts';
import { matchAt } from './mask-cells.ts';
import { isKmString } from './mask-km.ts';
import { uncheckedKm } from './scalar-to-km.ts';
import type { YamlScalar } from './yaml-node.ts';

const LEXEME = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|#\|[\s\S]*?(?:\|#|$)|;.*|(?:\|[^|]*\|?|\\.|[^\s()'"`,;|\\]+)+|\S/g;
/** For each style: what stands for one character, unless that is white space. */
export const CHARACTER = {
  plain: /\S/g,
  verbatim: /\S/g,
  single: /''|\S/g,
  double: /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([\s\S]))|\S/g,
};
const BLANK_ESCAPE = /[\sfnrtv_LP]/;
const REST_OF_LINE = /[ \t]*(?=\r?\n|$)/y;
const BLANK_LINES = /\s*(?=\r?\n|$)/y;

/** How YAML holds a text. In a block, or in a KM string's own quotes, it is `verbatim`. */
export type Quoting = keyof typeof CHARACTER;

/** A part of a file, which gives the file's own lines and columns. */
class Fragment extends Source {
  constructor(
    private readonly whole: Source,
    private readonly start: number,
    text: string,
  ) {
    super(whole.file, text);
  }

  override locate(offset: number): Location {
    return this.whole.locate(this.start + offset);
  }
}

/** It reads as `scalarToKm` does. It takes in the blanks after it, where the next word would be typed. */
export function kmInPlace(
  scalar: YamlScalar,
  file: Source,
  { mayBeString = false },
): { source: Source; start: number; quoting: Quoting } {
  const { start, end, quoting, km } = contentOf(scalar, file, mayBeString);
  const raw = file.text.slice(start, end);
  const text = raw === km ? km : spread(km, raw, quoting);
  const isBlock = scalar.style === 'literal' || scalar.style === 'folded';
  const [lines, line] = [BLANK_LINES, REST_OF_LINE].map((blanks) => matchAt(blanks, file.text, end)?.[0] ?? '');
  const goesOn = lines !== line && (isBlock || isIncomplete(text));
  return { source: new Fragment(file, start, text + (goesOn ? lines : line)), start, quoting };
}

function contentOf(scalar: YamlScalar, file: Source, mayBeString: boolean): Offsets & { quoting: Quoting; km: string } {
  const { style, start, end } = scalar;
  if (style === 'empty') {
    const at = file.text[start] === ' ' && /[:-]/.test(file.text[start - 1]) ? start + 1 : start;
    return { start: at, end: at, quoting: 'plain', km: '' };
  }
  const raw = file.text.slice(start, end);
  const isString = raw[0] === '"' && mayBeString && isKmString(raw);
  const isUnclosed = (raw.length === 1 || raw.at(-1) !== raw[0]) && (style === 'single' || raw[0] === '"');
  if (isUnclosed && (style !== 'plain' || !isKmString(raw))) {
    const from = isString ? start : start + 1;
    return { start: from, end, quoting: 'plain', km: file.text.slice(from, end) };
  }
  const km = uncheckedKm(scalar, file, { mayBeString }).text;
  if (style === 'plain' || isString) return { start, end, quoting: isString ? 'verbatim' : 'plain', km };
  if (style === 'single' || style === 'double') return { start: start + 1, end: end - 1, quoting: style, km };
  const first = Math.min(endOfLine(file.text, start) + 1, file.text.length);
  return { start: first, end: Math.max(first, end), quoting: 'verbatim', km };
}

/** `km` is `raw` less its escapes and some white space. Each of its lexemes goes back to where it starts in `raw`. */
function spread(km: string, raw: string, quoting: Quoting): string {
  const offsets = offsetsOfCharacters(raw, quoting);
  const blanks = raw.replace(/\S/g, ' ');
  let text = '';
  let seen = 0;
  let isInComment = false;
  for (const [lexeme] of km.matchAll(LEXEME)) {
    const gap = blanks.slice(text.length, offsets[seen]);
    text += (isInComment && !gap.includes('\n') ? `${gap.slice(1)}\n` : gap) + lexeme;
    seen += lexeme.replace(/\s+/g, '').length;
    isInComment = lexeme[0] === ';';
  }
  return (text + blanks.slice(text.length)).slice(0, raw.length);
}

/** An offset for each UTF-16 unit of the value that is not white space. */
function offsetsOfCharacters(raw: string, quoting: Quoting): number[] {
  const offsets: number[] = [];
  for (const { 1: x, 2: u, 3: wide, 4: letter, index } of raw.matchAll(CHARACTER[quoting])) {
    const code = Number.parseInt(x ?? u ?? wide ?? '21', 16);
    if (code > 0xffff) offsets.push(index, index);
    else if (!/\s/.test(String.fromCharCode(code)) && !BLANK_ESCAPE.test(letter ?? '')) offsets.push(index);
  }
  return offsets;
}
