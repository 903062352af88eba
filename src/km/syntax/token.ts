import { DOT } from './foreign-literals.ts';
import { parseNumber } from './number-text.ts';
import { KmError } from './problem.ts';
import { NIL, sym, type Term } from './term.ts';

/** The packages that KM's own reader may meet. Here there is one package, so a prefix means nothing. */
const PACKAGES = new Set(['KM', 'CL', 'COMMON-LISP', 'USER', 'CL-USER', 'COMMON-LISP-USER']);

/** The number, name or dot that a whole token stands for. With `foldCase`, it is read as in a Lisp file. */
export function parseToken(token: string, foldCase: boolean): Term {
  const number = parseNumber(token);
  if (number !== undefined) return number;
  if (token === '.') return DOT;
  if (/^\.+$/.test(token)) {
    throw new KmError('syntax', `${token} is not a name.`, { fix: 'Remove it, or turn it into a comment with ;.' });
  }
  const parts = splitAtColons(token, foldCase);
  const name = parts[parts.length - 1];
  if (parts.length > 1) {
    const isPrefix = parts.length === 2 || (parts.length === 3 && parts[1] === '');
    if (isPrefix && (parts[0] === '' || parts[0] === 'KEYWORD')) return sym(`:${name}`);
    if (!isPrefix || !(foldCase || PACKAGES.has(parts[0]))) {
      throw new KmError('syntax', `The name ${token} holds a colon, which KM takes for a Lisp package prefix.`, {
        fix: `Remove the colon, or write the name as |${parts.join(':')}|.`,
      });
    }
  }
  return name === 'NIL' ? NIL : sym(name);
}

/** Also takes away the escapes. */
function splitAtColons(token: string, foldCase: boolean): string[] {
  const parts = [''];
  let inBars = false;
  for (let at = 0; at < token.length; at++) {
    const character = token[at];
    if (character === '|') inBars = !inBars;
    else if (character === '\\') parts[parts.length - 1] += token[++at];
    else if (character === ':' && !inBars) parts.push('');
    else parts[parts.length - 1] += foldCase && !inBars ? upperCase(character) : character;
  }
  return parts;
}

/** Lisp changes the case of one character at a time, so `ß` stays as it is. */
export function upperCase(character: string): string {
  const upper = character.toUpperCase();
  return upper.length === character.length ? upper : character;
}
