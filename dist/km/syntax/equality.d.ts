import { type Term } from './term.ts';
/** The term itself, if it is a list that only carries a note. */
export declare function unwrap(term: Term): Term;
/** Structural equality, as Lisp's `equal`: `1` is not `1.0`. Notes make no difference. */
export declare function sameTerm(left: Term, right: Term): boolean;
/** Equal for terms that are `sameTerm`, within one process. Always a small integer. */
export declare function hashTerm(term: Term): number;
export declare function mix(hash: number, part: number): number;
