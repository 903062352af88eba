import { type Problem } from '../../syntax/problem.ts';
import type { Span } from '../../syntax/source.ts';
import { type Sym, type Term } from '../../syntax/term.ts';
import type { Values } from '../../terms/term-lists.ts';
import type { Reasoner } from '../reasoner.ts';
/** Two classes that nothing can belong to at once, and where their partition is written. */
export interface Separation {
    readonly classes: readonly [Sym, Sym];
    readonly span: Span | undefined;
}
/** The partition that keeps two instances or descriptions apart. It evaluates nothing. */
export declare function separationOf(km: Reasoner, left: Term, right: Term): Separation | undefined;
/** For an error: the partition, if there is one, that keeps a value of one side from a value of the other. */
export declare function partitionNotes(km: Reasoner, lefts: Values, rights: Values): Problem['related'];
/** For an error: where the constraint that a slot's values would break is written, or else their partition. */
export declare function clashNotes(km: Reasoner, [lefts, rights]: readonly [Values, Values], constraint: Term | undefined): Problem['related'];
