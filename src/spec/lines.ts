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
