/** A part of a spec's text, by its offsets. */
export interface Offsets {
  readonly start: number;
  readonly end: number;
}

/** Puts a text, with `\n` for its line ends, in place of a range. */
export interface TextEdit extends Offsets {
  readonly text: string;
}

/** The whole of the edited text, with the line ends that it has. Only removals may overlap. */
export function applyEdits(old: string, edits: readonly TextEdit[]): string {
  const newline = /\r\n?|\n/.exec(old)?.[0] ?? '\n';
  let result = '';
  let copied = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += old.slice(copied, start) + text.replaceAll('\n', newline);
    copied = Math.max(copied, end);
  }
  return result + old.slice(copied);
}

/** The text with every line ending in LF or CRLF, at the same offsets. */
export function withoutLoneReturns(text: string): string {
  return text.replace(/\r(?!\n)/g, '\n');
}

/** The offset of the next LF, or of the text's end. */
export function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** The same, but ahead of the CR of a CRLF. */
export function contentEnd(text: string, from: number): number {
  const end = endOfLine(text, from);
  return text[end - 1] === '\r' ? end - 1 : end;
}

export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}
