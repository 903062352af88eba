import { List, type Term } from '../km/index.ts';
import type { Context } from './comparison.ts';
import type { Wildcard } from './shape.ts';
/** Stands for a value that `(a Class with …)` describes. What cannot be checked throws `CompareError`, then or later. */
export declare function describedValue(description: List, { engine, labels }: Context): Wildcard;
/** An expression about `Self` that has no value for any of the values that the description matches, and so is not checked. */
export declare function idleExpressionIn(description: List, values: readonly Term[], { engine, labels }: Context): List | undefined;
export declare function isNothing(term: Term): boolean;
