import { DOT, UnreadableName } from './foreign-literals.ts';
import { isCommonLispName, isLockedName } from './locked-names.ts';
import { parseNumber } from './number-text.ts';
import { KmError } from './problem.ts';
import { type List, NIL, type Sym, sym, type Term } from './term.ts';

/** KM lives in Lisp's user package. To a Lisp file that package is also called KM, as it is in the packaged KM. */
export function isUserPackage(name: string, knowsKm: boolean): boolean {
  return name === 'CL-USER' || name === 'COMMON-LISP-USER' || (knowsKm && name === 'KM');
}

/** The number, name or dot that a whole token stands for. With `foldCase`, its name folds to upper case. */
export function parseToken(token: string, foldCase: boolean, inLispFile: boolean): Term {
  const number = parseNumber(token);
  if (number !== undefined) return number;
  if (token === '.') return DOT;
  if (/^\.+$/.test(token)) {
    throw new KmError('syntax', `${token} is not a name.`, { fix: 'Remove it, or turn it into a comment with ;.' });
  }
  const parts = splitAtColons(token, foldCase);
  const name = parts[parts.length - 1];
  if (parts.length === 1) return named(name);
  const [home] = parts;
  const isPrefix = parts.length === 2 || (parts.length === 3 && parts[1] === '');
  if (isPrefix && (home === '' || home === 'KEYWORD')) return sym(`:${name}`);
  const found = isPrefix ? inPackage(home, name, parts.length === 2, inLispFile) : undefined;
  if (found !== undefined) return found;
  if (isPrefix && inLispFile) return UnreadableName.of(token);
  const fix = isUserPackage(home, true) ? 'Remove the prefix' : 'Remove the colon';
  throw new KmError('syntax', `The name ${token} holds a colon, which KM takes for a Lisp package prefix.`, {
    fix: `${fix}, or write the name as |${parts.join(':')}|.`,
  });
}

/** The term that Lisp takes a name for. */
export function named(name: string): List | Sym {
  return name === 'NIL' ? NIL : sym(name);
}

/** Undefined if the reader would refuse the name. */
function inPackage(home: string, name: string, mustBeExported: boolean, inLispFile: boolean): Term | undefined {
  if (home === 'CL' || home === 'COMMON-LISP') return isCommonLispName(name) ? named(name) : undefined;
  if (isUserPackage(home, inLispFile)) return mustBeExported ? undefined : named(name);
  if (!inLispFile) return undefined;
  const apart = sym(`${home}::${name}`);
  if (home.startsWith('SB-')) return isLockedName(name) ? named(name) : apart;
  // Allegro's packages, which code that was written for the packaged KM takes for granted.
  if (home === 'SYS' && name === 'WITH-TIMEOUT') return sym(name);
  return (home === 'SYS' || home === 'EXCL') && !mustBeExported ? apart : undefined;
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
