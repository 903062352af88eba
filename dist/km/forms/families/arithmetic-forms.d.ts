import { type Term } from '../../syntax/term.ts';
import { type Form } from '../form-table.ts';
/** How tightly an arithmetic operator binds, from 1 up. 0 for any other term. */
export declare function precedenceOf(word: Term | undefined): number;
/**
 * True if `(a first b next …)` is read as `((a first b) next …)`. If not, `first` takes all the rest as its right side.
 * KM quirk: no later operator is looked at, so `(100 - 5 * 4 + 10)` is `(100 - (5 * 4 + 10))`.
 */
export declare function groupsLeft(first: Term, next: Term | undefined): boolean;
export declare const arithmeticForms: Form[];
