import type { Demand } from '../reason/reasoner.ts';
import type { List } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
import { W } from '../terms/words.ts';
import type { Machine } from './machine.ts';

/** Evaluates one form. `parts` are the items that are not words of its pattern, in order. */
export type Action = (km: Machine, parts: Values, demand: Demand, whole: List) => Values;

export interface Handler {
  readonly key: string;
  readonly run: Action;
}

/**
 * `key` is a word of the grammar, such as `not`, or one of its patterns with `_` for each part, such as `the _ of _`.
 * A word stands for all of its patterns that have no key of their own.
 * `restated` is how often KM rewrites the form as another before it runs, as it does `(x covers y)` to `(y isa x)`.
 */
export function on(key: string, run: Action, { restated = 0 } = {}): Handler {
  if (restated === 0) return { key, run };
  return { key, run: (km, parts, demand, whole) => km.restating(restated, () => run(km, parts, demand, whole)) };
}

/** What a command answers that is a plain Lisp function in the original. It is another name than `t`. */
export const DONE: Values = [W.T];

/** For a form that is run for its side effect, and always gives the same answer. */
export function effect(key: string, answer: Values, act: (km: Machine, parts: Values) => void): Handler {
  return on(key, (km, parts) => {
    act(km, parts);
    return answer;
  });
}
