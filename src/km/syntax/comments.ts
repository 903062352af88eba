import { blockCommentEnd, quotedEnd } from './scanner.ts';

/** A `;` comment: from its first semicolon to just before the CR or LF that ends it. */
export interface LineComment {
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
