import { Sym, type Term } from '../syntax/term.ts';
import type { Frame } from './frame.ts';
import type { State } from './state.ts';
import type { Store } from './store.ts';
/**
 * For the copy of a frame in a stored KB. Says whether it has marks.
 * KM quirk: they come back with the KB, and `clearAll` spares them until the frame gets another.
 */
export declare function keepMarks(copy: Frame, state: State): boolean;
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
