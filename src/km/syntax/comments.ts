import { KmError } from './problem.ts';
import { blockCommentEnd, endOf, quotedEnd } from './scanner.ts';
import type { Source } from './source.ts';

/** A `;` comment: from its first semicolon to just before the CR or LF that ends it. */
interface LineComment {
  readonly start: number;
  readonly end: number;
}

/** The `;` comments of a text. A semicolon in a string, a `|name|`, a block comment or after `\` starts none. */
export function* lineComments(text: string): Iterable<LineComment> {
  const opener = /;[^\r\n]*|\\.|#\||["|]/gs;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const [token] = match;
    if (token[0] === ';') yield { start: match.index, end: opener.lastIndex };
    else if (token[0] !== '\\') {
      const end = token === '#|' ? blockCommentEnd(text, match.index) : quotedEnd(text, match.index);
      if (end < 0) return;
      opener.lastIndex = end;
    }
  }
}

/** Lisp ends a comment only at a line feed. This is the error for the first that would swallow a form after a bare CR. */
export function runawayComment(source: Source): KmError | undefined {
  const { text } = source;
  if (!/\r(?!\n)/.test(text)) return undefined;
  const formOnSameLine = /\r[ \t\r\f]*[^ \t\r\n\f;]/y;
  for (const { start, end } of lineComments(text)) {
    if (endOf(formOnSameLine, text, end) < 0) continue;
    const message = 'This comment ends in a CR with no LF, so KM takes the lines after it for part of it.';
    return new KmError('syntax', message, {
      fix: 'Save the file with LF or CRLF line ends.',
      span: { source, offset: start },
    });
  }
  return undefined;
}
