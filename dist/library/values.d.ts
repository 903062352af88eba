import { type Term } from '../km/index.ts';
/** A KM name, such as `*Red` or `_Car1`. A JavaScript string is a KM string. */
export interface Name {
    readonly name: string;
}
/** A KM value as plain data. A ratio is rounded to a number, and `(:seq 1 2)` is `[{ name: ':seq' }, 1, 2]`. */
export type Value = number | bigint | string | Name | readonly Value[];
/** What a procedure may return: `true` is `t`, and `false` or nothing is no value. */
export type Result = Value | boolean | undefined;
export declare function toValue(term: Term): Value;
export declare function toTerm(result: Result): Term;
