// The three kinds of built-in operator. Each is a row of a table: the least and the most arguments, and what it does.
import type { List, Term } from '../syntax/term.ts';
import type { Interpreter } from './interpreter.ts';
import type { Scope } from './scope.ts';
import type { Result, Value } from './values.ts';

export const ANY = Number.POSITIVE_INFINITY;

export interface Row<Run> {
  readonly min: number;
  readonly max: number;
  readonly run: Run;
}

/** `takes(1, 2, run)` is an operator of one or two arguments. */
export function takes<Run>(min: number, max: number, run: NoInfer<Run>): Row<Run> {
  return { min, max, run };
}

/** Text that it gives becomes a new string. */
export type Builtin = Row<(args: readonly Value[], lisp: Interpreter) => Result | string>;
/** Gets its arguments unevaluated. */
export type SpecialForm = Row<(args: readonly Term[], lisp: Interpreter, scope: Scope, whole: List) => Result>;
/** Gives the form to evaluate instead. */
export type Macro = Row<(args: readonly Term[]) => Term>;

/** By upper-case name. The function that `setf` calls for the place `(CAR x)` is named `(SETF CAR)`. */
export type Table<Operator> = Readonly<Record<string, Operator>>;
