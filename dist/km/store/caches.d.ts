import type { Sym } from '../syntax/term.ts';
import { NameTable } from '../terms/words.ts';
import { Cell, type Facet, type Frame } from './frame.ts';
import type { Journal } from './journal.ts';
import { SettledSlots } from './settled-slots.ts';
import type { SlotInfo } from './slots.ts';
import type { Lineage } from './taxonomy.ts';
/** A named value that a definition asks for before anything else. */
export interface DefinitionKey {
    readonly slot: Sym;
    readonly value: Sym;
}
/**
 * The one owner of what is derived from the store and not logged. Each cache notes the version that it was filled
 * under. Only this class moves a version, and only upwards, even on rollback, so a stale entry never looks fresh.
 */
export declare class Caches {
    private readonly recordOf;
    /** Of what unified names stand for. It keys `Cell.resolved` and the partners of open unifications. */
    bindings: number;
    /** Of superclass links. It keys `lineages`. */
    taxonomy: number;
    /** Of the slots' declarations. It keys `slotInfos`. */
    slots: number;
    /** The version of the slots that the last change to all of them began. */
    allSlotsChangedAt: number;
    /** Of rules, definitions and the scopes of prototypes. It keys each lineage's heritage, and `definitionKeys`. */
    rules: number;
    /** By the class, or by the ids of several. */
    readonly lineages: Map<string | Sym, Lineage>;
    readonly slotInfos: NameTable<SlotInfo>;
    /** For a long list of defined classes, the key of each. */
    readonly definitionKeys: Map<readonly Sym[], readonly (DefinitionKey | undefined)[]>;
    readonly settled: SettledSlots;
    constructor(journal: Journal, recordOf: (name: Sym) => Frame);
    /** The class is part of a lineage that is about to be cached. */
    noteInLineage(name: Sym): void;
    cellChanged(frame: Frame, facet: Facet, cell: Cell): void;
    private readonly noteInRules;
    /** Cached rules and lineages hold resolved names. */
    bindingChanged(frame: Frame): void;
    rulesChanged(): void;
    allSlotsChanged(): void;
    private taxonomyChanged;
    dropAll(): void;
}
