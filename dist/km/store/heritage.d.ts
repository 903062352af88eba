import type { List, Sym } from '../syntax/term.ts';
import { type Values } from '../terms/term-lists.ts';
import type { SlotInfo } from './slots.ts';
import type { Store } from './store.ts';
import type { Lineage } from './taxonomy.ts';
/** What some classes say about one slot. `Self` is not yet replaced. */
export interface ClassRules {
    /** The sets that give values: under `inherit-with-overrides`, only the most specific ones. */
    readonly sets: readonly List[];
    readonly allSets: readonly List[];
    /** From all sets, overridden or not. */
    readonly constraints: Values;
}
export interface CachedRules {
    readonly info: SlotInfo;
    readonly ofInstance: ClassRules;
    ofDescription: ClassRules | undefined;
}
/** What the classes of one lineage say. It holds until the rules change, or the taxonomy, which replaces the lineage. */
export declare class Heritage {
    readonly bySlot: Map<Sym, CachedRules>;
    /** For each slot that has rules, the classes that give them, in the order of the lineage. */
    readonly givers: Map<Sym, Sym[]>;
    readonly prototypes: Sym[];
    readonly version: number;
    /** The turn of the read log in which its reads were last noted. */
    notedAt: number;
    constructor(store: Store, lineage: Lineage);
}
export declare function heritageOf(store: Store, lineage: Lineage): Heritage;
