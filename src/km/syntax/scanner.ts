// The characters of Lisp's syntax, and how far each kind of token runs. An end of -1 means that it is never closed.

export const OPEN = 40;
export const CLOSE = 41;
export const DOUBLE_QUOTE = 34;
export const HASH = 35;
const SEMICOLON = 59;
const BACKSLASH = 92;
export const BAR = 124;

const TERMINATOR = 1;
const BLANK = 2;

const KINDS = new Uint8Array(128);
for (const character of '()\'"`,;') KINDS[character.charCodeAt(0)] = TERMINATOR;
for (const character of ' \t\n\r\f') KINDS[character.charCodeAt(0)] = BLANK;

// A regular expression is machine code at once, where a loop would first have to warm up.
const REST_OF_LINE = /[^\r\n]*/y;
const PLAIN_NAME = /:?[^|\\:()'"`,; \t\n\r\f]+(?![^()'"`,; \t\n\r\f])/y;

export function isLineEnd(code: number): boolean {
  return code === 10 || code === 13;
}

export function endsToken(code: number): boolean {
  return code < 128 && KINDS[code] >= TERMINATOR;
}

/** Passes white space and `;` comments. */
export function skipBlanks(text: string, from: number): number {
  let at = from;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === SEMICOLON) at = endOf(REST_OF_LINE, text, at);
    else if (code <= 32 && KINDS[code] === BLANK) at++;
    else break;
  }
  return at;
}

/** Just past the name at `start`, or -1 if it holds an escape or an inner colon. */
export function plainNameEnd(text: string, start: number): number {
  return endOf(PLAIN_NAME, text, start);
}

/** Just past what a sticky pattern matches at `start`, or -1. */
export function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** From the `"` or `|` at `start` to just past its partner. */
export function quotedEnd(text: string, start: number): number {
  const delimiter = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === delimiter) return at + 1;
    if (code === BACKSLASH) at++;
  }
  return -1;
}

/** From the `#|` at `start` to just past its `|#`. These comments nest. */
export function blockCommentEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length - 1; at++) {
    const code = text.charCodeAt(at);
    if (code === HASH && text.charCodeAt(at + 1) === BAR) depth++;
    else if (code === BAR && text.charCodeAt(at + 1) === HASH) depth--;
    else continue;
    at++;
    if (depth === 0) return at + 1;
  }
  return -1;
}

/** Just past the name or number at `start`. */
export function tokenEnd(text: string, start: number): number {
  let at = start;
  while (at >= 0 && at < text.length) {
    const code = text.charCodeAt(at);
    if (endsToken(code)) break;
    at = code === BAR ? quotedEnd(text, at) : at + (code === BACKSLASH ? 2 : 1);
  }
  return at > text.length ? -1 : at;
}

/** Just past the block comment, string, name or single mark at `start`. */
export function lexemeEnd(text: string, start: number): number {
  if (text.startsWith('#|', start)) return blockCommentEnd(text, start);
  const code = text.charCodeAt(start);
  if (code === DOUBLE_QUOTE) return quotedEnd(text, start);
  return endsToken(code) ? start + 1 : tokenEnd(text, start);
}

/** The names, strings and marks of a text that need not be well formed. Comments are left out. */
export function lexemesOf(text: string): string[] {
  const lexemes: string[] = [];
  for (let at = skipBlanks(text, 0); at < text.length; ) {
    const end = Math.max(lexemeEnd(text, at), at + 1);
    if (!text.startsWith('#|', at)) lexemes.push(text.slice(at, end));
    at = skipBlanks(text, end);
  }
  return lexemes;
}

/** Just past the list, string or name at `start`. Where none starts, or it is never closed, just past that character. */
export function termEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at >= 0 && at < text.length; at = skipBlanks(text, at)) {
    const code = text.charCodeAt(at);
    const isPrefix = `'\`,`.includes(text[at]) || /^#['(,$]/.test(text.slice(at, at + 2));
    if (code === OPEN || code === CLOSE) depth += code === OPEN ? 1 : -1;
    at = isPrefix ? at + 1 : lexemeEnd(text, at);
    if (at < 0 || (depth <= 0 && !isPrefix)) return Math.max(at, start + 1);
  }
  return Math.min(start + 1, text.length);
}
