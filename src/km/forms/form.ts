import type { Demand } from '../reason/reasoner.ts';
import type { List } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
import type { Machine } from './machine.ts';

/** `parts` are the items that the pattern's placeholders matched, in order. A `...` placeholder adds all that is left. */
export type Action = (km: Machine, parts: Values, demand: Demand, whole: List) => Values;

export interface Form {
  /**
   * Words, and placeholders that say what an item is: `<expr>`, `<exprs>` (a list of expressions), `<class>`, `<slot>`,
   * `<name>`, `<filler>` (a `(slot (values))`) or `<raw>` (anything). The last may end in `...` to take the rest,
   * and `<chain...>` takes the rest as one expression.
   */
  readonly pattern: string;
  readonly run: Action;
  /** A command opens no goal, is known in upper case too, and may answer NIL in a suite. */
  readonly isCommand: boolean;
}

export function form(pattern: string, run: Action): Form {
  return { pattern, run, isCommand: false };
}

export function command(pattern: string, run: Action): Form {
  return { pattern, run, isCommand: true };
}
