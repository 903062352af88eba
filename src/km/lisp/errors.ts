import { printTerm } from '../syntax/printer.ts';
import { KmError } from '../syntax/problem.ts';
import { List, type Term } from '../syntax/term.ts';
import { Complex, Cons, Unknown } from './values.ts';

/** An error that a Lisp program may handle by its condition type. */
export class LispError extends KmError {
  constructor(
    message: string,
    readonly condition = 'SIMPLE-ERROR',
    fix?: string,
  ) {
    super('lisp', message, fix === undefined ? {} : { fix });
  }
}

export function wrongType(value: Term, expected: string): KmError {
  if (value instanceof Unknown) return value.error;
  if (value instanceof Complex) return outsideSubset('such use of a complex number');
  return new LispError(`Lisp expected ${expected}, but got ${sketch(value)}.`, 'TYPE-ERROR');
}

export function malformed(code: Term | undefined, expected: string): LispError {
  const found = code === undefined ? 'nothing' : sketch(code);
  return new LispError(`This Lisp code has ${found} where ${expected} belongs.`, 'PROGRAM-ERROR');
}

export function wrongArgumentCount(name: string, count: number, min: number, max: number): LispError {
  let range = `${min} to ${max}`;
  if (max === Number.POSITIVE_INFINITY) range = `at least ${min}`;
  else if (min === max) range = String(min);
  const plural = range.endsWith(' 1') || range === '1' ? '' : 's';
  return new LispError(`${name} takes ${range} argument${plural}, but got ${count}.`, 'PROGRAM-ERROR');
}

const REACH_THE_MACHINE =
  /^(OPEN|WITH-OPEN-(FILE|STREAM)|LOAD|DIRECTORY|(PROBE|DELETE|RENAME|COMPILE)-FILE|RUN-(PROGRAM|SHELL-COMMAND)|READ(-LINE|-CHAR)?|(POSIX-)?GETENV|EXIT|QUIT|SLEEP|#P)$/;

/** The way to define a name that `redefinition.ts` guards. */
export const ALLOW_REDEFINITION = '; km-test allow lisp-redefinition: the reason';

/** `existsInOriginal` is for a function that SBCL or KM has, and the sandbox lacks. */
export function needsLisp(name: string, existsInOriginal: boolean): KmError {
  let lack = existsInOriginal ? 'is not in the sandbox' : 'is not defined';
  if (REACH_THE_MACHINE.test(name)) lack = 'is not in the sandbox, which has no files or processes';
  return new KmError('needs-lisp', `The Lisp function ${name} ${lack}.`, {
    lispName: name,
    fix: wayToSupply(name, existsInOriginal),
  });
}

function wayToSupply(name: string, existsInOriginal: boolean): string {
  if (name === 'LOAD' || name === 'DIRECTORY') return 'List the files under kb instead.';
  if (!existsInOriginal) return `Define ${name} in a .lisp file, and list that file under kb.`;
  return `Define a stand-in for ${name} in a .lisp file for km-test alone, below the comment "${ALLOW_REDEFINITION}".`;
}

/** For a part of Common Lisp that no definition could supply, such as a `format` directive. */
export function outsideSubset(feature: string): KmError {
  return new KmError('needs-lisp', `The Lisp subset has no ${feature}.`, {
    lispName: feature,
    fix: 'Write the function without it in a .lisp file, and list that file under kb.',
  });
}

/** A short view of code or of a value, even a circular one. */
export function sketch(value: Term, depth = 3): string {
  if (!(value instanceof Cons || (value instanceof List && value.items.length > 0))) {
    const text = printTerm(value);
    return text.length > 60 ? `${text.slice(0, 57)}...` : text;
  }
  if (depth === 0) return '(...)';
  const items = value instanceof List ? value.items.slice(0, 7) : [];
  let rest: Term = value;
  for (; rest instanceof Cons && items.length < 7; rest = rest.cdr) items.push(rest.car);
  const shown = items.map((item, index) => (index < 6 ? sketch(item, depth - 1) : '...'));
  if (!(rest instanceof Cons || rest instanceof List)) shown.push('.', sketch(rest));
  return `(${shown.join(' ')})`;
}
