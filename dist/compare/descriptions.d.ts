import { List, type Term } from '../km/index.ts';
import type { Context } from './comparison.ts';
import type { Wildcard } from './shape.ts';
/** Stands for a value that `(a Class with …)` describes. What cannot be checked throws `CompareError`, then or later. */
export declare function describedValue(description: List, { engine, labels }: Context): Wildcard;
export declare function isNothing(term: Term): boolean;
