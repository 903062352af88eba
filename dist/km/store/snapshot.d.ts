import { Foreign } from '../syntax/term.ts';
import type { Store } from './store.ts';
/** Empties the KB. Most settings stay. */
export declare function resetKb(store: Store): void;
/** A copy of the KB and its settings, which can be restored any number of times. */
export declare class Snapshot extends Foreign {
    private readonly frames;
    private readonly state;
    private readonly hasMarks;
    /** KM quirk: whether changes are logged for `undo` is stored with the KB. */
    private readonly keepsHistory;
    constructor(store: Store);
    restore(store: Store): void;
    print(): string;
}
