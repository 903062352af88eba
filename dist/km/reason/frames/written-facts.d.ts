import type { Span } from '../../syntax/source.ts';
import type { Sym, Term } from '../../syntax/term.ts';
import { type Filler } from '../../terms/descriptions.ts';
import type { Reasoner } from '../reasoner.ts';
/** A `(slot (values))` that some text gives a frame. */
export interface WrittenFact {
    readonly slot: Sym;
    readonly values: readonly Term[];
    /** `replace` is `now-has`, and `retract` is `also-hasnt`. */
    readonly effect: 'add' | 'replace' | 'retract';
    /** Absent for a fact in the `(a …)` that made the frame. */
    readonly situation?: Sym;
    readonly span: Span | undefined;
}
export declare function noteFacts(km: Reasoner, frame: Sym, fillers: readonly Filler[], effect: WrittenFact['effect']): void;
/** Newest first. It takes time in proportion to the KB. */
export declare function factsWrittenOn(km: Reasoner, name: Sym): WrittenFact[];
