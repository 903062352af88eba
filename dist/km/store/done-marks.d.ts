import { Sym, type Term } from '../syntax/term.ts';
import type { Store } from './store.ts';
/**
 * Remembers which slots have been computed, so that their stored values are the answer.
 * KM quirk: no dependencies are tracked. Marks go only when one of the `clear` methods is called.
 */
export declare class DoneMarks {
    private readonly store;
    constructor(store: Store);
    /** False only if it is certain that nothing is marked. */
    get mayHaveAny(): boolean;
    private validAfter;
    has(name: Term, slot: Sym, situation: Sym): boolean;
    add(name: Sym, slot: Sym, situation: Sym): void;
    clearAll(): void;
    clearFrame(name: Term): void;
    /** In the given situations, or else in all. */
    clearSlot(name: Sym, slot: Sym, situations?: () => Iterable<Sym>): void;
    private remove;
}
