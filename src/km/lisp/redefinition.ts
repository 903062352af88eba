// The names that a KB may not define: those that SBCL has locked, and the functions that KM itself calls.

import { hashTerm } from '../syntax/equality.ts';
import { isLockedName, isLockedOperator } from '../syntax/locked-names.ts';
import { printTerm } from '../syntax/printer.ts';
import { KmError } from '../syntax/problem.ts';
import { list, type Sym, type Term } from '../syntax/term.ts';
import { ALLOW_REDEFINITION, LispError } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import { isCalledByOriginal, isOriginalFunction } from './original-functions.ts';
import type { LispFunction } from './values.ts';

const RENAME = 'Give it another name, here and where it is used.';

export class LockViolation extends LispError {
  constructor(name: string, role: string) {
    super(`${name} is a name of Lisp's own, and SBCL refuses to make it ${role}.`, 'PACKAGE-ERROR', RENAME);
  }
}

export class KmRedefinition extends KmError {
  constructor({ name }: Sym) {
    const message = `${name} is one of KM's own functions. A new definition would steer KM itself, and km-test cannot follow that.`;
    const fix = `${RENAME} If it is a stand-in for km-test alone, write "${ALLOW_REDEFINITION}" above it in a .lisp file.`;
    super('unsupported', message, { fix });
  }
}

/**
 * The Component Library's three, by the hash of their text. KM answers alike with its SET-EQUAL and its ALL-PAIRS. SBCL
 * refuses its GET-TIME-OF-DAY, which Allegro takes and no rule calls.
 */
const LIBRARY_DEFINITIONS = new Map([
  ['SET-EQUAL', 232333777],
  ['ALL-PAIRS', 842190151],
  ['GET-TIME-OF-DAY', 371557675],
]);

function isLibraryDefinition({ name }: Sym, code: readonly Term[]): boolean {
  return LIBRARY_DEFINITIONS.has(name) && LIBRARY_DEFINITIONS.get(name) === hashTerm(printTerm(list(code)));
}

/** True for a function of SBCL's or of KM's, whether or not the sandbox has it. */
export function existsInOriginal({ name }: Sym): boolean {
  return isLockedOperator(name) || isOriginalFunction(name);
}

/** `(SETF NAME)` is locked if `NAME` is. */
function ownName({ name }: Sym): string {
  return /^\(SETF (.*)\)$/.exec(name)?.[1] ?? name;
}

/** `role` follows "to make it". */
export function checkUnlocked(name: Sym, role: string): void {
  if (isLockedName(name.name)) throw new LockViolation(name.name, role);
}

export function checkLocalFunction(name: Sym): void {
  if (isLockedOperator(ownName(name))) throw new LockViolation(ownName(name), 'a local function');
}

/** Gives the name its global definition, or with undefined takes that away. */
export function defineFunction(name: Sym, definition: LispFunction | undefined, lisp: Interpreter): void {
  const isLocked = isLockedName(ownName(name));
  if (isLocked || isCalledByOriginal(name.name)) {
    if (isLibraryDefinition(name, definition?.origin?.code ?? [])) {
      if (isLocked) return;
    } else if (!lisp.loading?.allowsRedefinition()) {
      throw isLocked ? new LockViolation(ownName(name), 'a new function') : new KmRedefinition(name);
    }
  }
  lisp.heap.setEntry(lisp.globals.functions, name, definition);
}
