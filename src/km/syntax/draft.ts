// The text around an editor's cursor, which may be half typed.
import { type Layout, layoutOf, type Token } from './layout.ts';
import type { ReadForm } from './reader.ts';
import { skipComments } from './recovery.ts';
import { DOUBLE_QUOTE, endsToken, lexemeEnd, skipBlanks } from './scanner.ts';
import { type Range, Source } from './source.ts';
import type { Term } from './term.ts';
import { TermReader } from './term-reader.ts';

/** Stands in the text where a word is yet to be typed. */
const GAP = '… ';
const MARKS_AT_END = /(?:#?['`,]|#\$)*$/;

export interface Draft {
  /** The name, number or string that the cursor is in or at an end of. Between words it is empty. */
  readonly word: Range;
  /** What the word reads as, if it can be read. */
  readonly term?: Term;
  /**
   * The top-level form that holds the word, or a stand-in for an empty one. If its parentheses do not balance, it ends
   * with the word's own list. Up to the word's end, its offsets are those of the source.
   */
  readonly form: ReadForm;
  /** The form is one of those that could be read. */
  readonly isWhole: boolean;
}

/** `forms` are those of the source that can be read. Undefined in a comment, and in a string that is never closed. */
export function draftAt(
  source: Source,
  forms: readonly ReadForm[],
  offset: number,
  foldCase = false,
): Draft | undefined {
  const { text } = source;
  const last = forms.findLast(({ span }) => span.offset < offset);
  const holder = last && offset < last.span.end ? last : undefined;
  const endsInWord = last?.span.end === offset && text[offset - 1] !== ')';
  const from = last === undefined ? 0 : holder || endsInWord ? last.span.offset : last.span.end;
  const start = holder ? from : startByLayout(text, from, offset);
  const extent = wordAt(text, start, offset);
  if (extent === undefined) return undefined;

  const word = { source, ...extent };
  const isGap = word.offset === word.end;
  const term = new TermReader(new Source(source.file, text.slice(word.offset, word.end)), { foldCase }).read();
  if (holder && !isGap) return { word, term, form: holder, isWhole: true };
  const filled = isGap ? text.slice(0, offset) + GAP + text.slice(offset) : text;
  const mended = holder ? { text: filled, start } : closed(filled, layoutOf(filled, start), word.offset);
  const { line, column } = source.locate(0);
  const copy = new Source(source.file, mended.text, line, column);
  const reader = new TermReader(copy, { foldCase }, mended.start);
  const read = reader.read();
  if (read === undefined) return undefined;
  const form = { term: read, span: { source: copy, offset: reader.start, end: reader.position } };
  return { word, term, form, isWhole: holder !== undefined || endsInWord };
}

/** Of the forms that seem to follow one another after `from`, where the last before the cursor starts. */
function startByLayout(text: string, from: number, offset: number): number {
  const first = skipComments(text, from);
  if (first > offset) return from;
  for (let start = first; ; ) {
    const { end } = layoutOf(text, start);
    if (end >= offset || end <= start) return start;
    start = end;
  }
}

function wordAt(text: string, from: number, cursor: number): { offset: number; end: number } | undefined {
  for (let at = from; ; ) {
    const offset = skipBlanks(text, at);
    const isMark = (): boolean => endsToken(text.charCodeAt(offset)) && text.charCodeAt(offset) !== DOUBLE_QUOTE;
    const isWord = offset < text.length && !isMark() && !text.startsWith('#|', offset);
    if (offset > cursor || (offset === cursor && !isWord)) {
      const blanks = text.slice(at, cursor);
      const isInComment = blanks.lastIndexOf(';') > Math.max(blanks.lastIndexOf('\n'), blanks.lastIndexOf('\r'));
      return isInComment ? undefined : { offset: cursor, end: cursor };
    }
    const end = lexemeEnd(text, offset);
    if (isWord && cursor <= end) return { offset, end };
    if (end <= offset || cursor < end) return undefined;
    at = end;
  }
}

/**
 * The text up to the end of the list that holds the word, which its indentation may show, and with every list closed.
 */
function closed(text: string, { tokens }: Layout, word: number): { text: string; start: number } {
  const open: Token[] = [];
  const pass = (token: Token): void => {
    if (token.kind === 'open') open.push(token);
    else if (token.kind === 'close') open.pop();
  };
  for (const token of tokens) if (token.offset < word) pass(token);
  const [outermost, own, depth] = [open.at(0), open.at(-1), open.length];
  let end = lexemeEnd(text, word);
  for (const token of tokens.filter(({ offset }) => offset > word)) {
    if (own === undefined || open.length < depth || (token.startsLine && token.column <= own.column)) break;
    pass(token);
    end = token.offset + token.text.length;
  }
  const first = outermost?.offset ?? word;
  const marks = MARKS_AT_END.exec(text.slice(Math.max(0, first - 4), first))?.[0] ?? '';
  return { text: text.slice(0, end) + ')'.repeat(open.length), start: first - marks.length };
}
