import { printTerm } from '../syntax/printer.ts';
import { KmError } from '../syntax/problem.ts';
import { List, type Term } from '../syntax/term.ts';
import { Cons, type Value } from './values.ts';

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

export function wrongType(value: Value, expected: string): LispError {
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
  /^(OPEN|WITH-OPEN-(FILE|STREAM)|LOAD|(PROBE|DELETE|RENAME|COMPILE)-FILE|RUN-(PROGRAM|SHELL-COMMAND)|READ(-LINE|-CHAR)?|(POSIX-)?GETENV|EXIT|QUIT|SLEEP|#P)$/;

/** `what` is the start of a sentence about `name`. */
export function needsLisp(name: string, what = `The Lisp function ${name}`): KmError {
  if (REACH_THE_MACHINE.test(name)) {
    return new KmError('needs-lisp', `${what} is not in the sandbox, which has no files or processes.`, {
      lispName: name,
      fix: `Define a stand-in for ${name}, or for its caller, in a .lisp file, and list that file under kb.`,
    });
  }
  return new KmError('needs-lisp', `${what} is not defined.`, {
    lispName: name,
    fix: `Define ${name} in a .lisp file, and list that file under kb.`,
  });
}

/** For a part of Common Lisp that no definition could supply, such as a `format` directive. */
export function outsideSubset(feature: string): KmError {
  return new KmError('needs-lisp', `The Lisp subset has no ${feature}.`, {
    lispName: feature,
    fix: 'Write the function without it in a .lisp file, and list that file under kb.',
  });
}

/** A short view of code or of a value, even a circular one. */
export function sketch(value: Value, depth = 3): string {
  if (!(value instanceof Cons || (value instanceof List && value.items.length > 0))) {
    const text = printTerm(value);
    return text.length > 60 ? `${text.slice(0, 57)}...` : text;
  }
  if (depth === 0) return '(...)';
  const items = value instanceof List ? value.items.slice(0, 7) : [];
  let rest: Value = value;
  for (; rest instanceof Cons && items.length < 7; rest = rest.cdr) items.push(rest.car);
  const shown = items.map((item, index) => (index < 6 ? sketch(item, depth - 1) : '...'));
  if (!(rest instanceof Cons || rest instanceof List)) shown.push('.', sketch(rest));
  return `(${shown.join(' ')})`;
}
