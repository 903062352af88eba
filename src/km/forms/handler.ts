import type { Demand } from '../reason/reasoner.ts';
import type { List } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
import type { Machine } from './machine.ts';

/** Evaluates one form. `parts` are the items that are not words of its pattern, in order. */
export type Action = (km: Machine, parts: Values, demand: Demand, whole: List) => Values;

export interface Handler {
  readonly key: string;
  readonly run: Action;
}

/**
 * `key` picks patterns of the grammar: one of them, with `_` for each part, as in `the _ of _`, or else a word, for all
 * of that word's patterns that have no key of their own.
 */
export function on(key: string, run: Action): Handler {
  return { key, run };
}

/** For a form that KM first restates as another, so many `times`. */
export function restating(run: Action, times = 1): Action {
  return times === 0 ? run : (km, parts, demand, whole) => km.restating(times, () => run(km, parts, demand, whole));
}
