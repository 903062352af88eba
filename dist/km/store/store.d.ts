import { Sym, type Term } from '../syntax/term.ts';
import type { Filler } from '../terms/descriptions.ts';
import { type Values } from '../terms/term-lists.ts';
import { Caches } from './caches.ts';
import { Cell, type Extras, type Facet, Frame, Layer } from './frame.ts';
import { Journal } from './journal.ts';
import { type ReadLog } from './reads.ts';
import { State } from './state.ts';
/** The frames and their slots, with every change logged. It stores and finds; it never reasons. */
export declare class Store {
    readonly journal: Journal;
    readonly state: State;
    readonly caches: Caches;
    /** If not, every answer is worked out the slow way, for tests to hold the quick ways against. */
    takesShortcuts: boolean;
    /** Present while work is being tracked. */
    reads: ReadLog | undefined;
    /** The slots for which a class has, or once had, rules in a situation or theory. */
    readonly locallyRuledSlots: Set<Sym>;
    /** A prototype has, or once had, a scope. */
    mayHavePrototypes: boolean;
    /** A frame has, or once had, a `prototype-of`. */
    hasPrototypeRoots: boolean;
    /** A `subclasses` or an `instance-of` has been given something other than a name. */
    mayHaveStrayClasses: boolean;
    /** `restore-kb` has brought back slots that were marked done. */
    mayHaveRestoredMarks: boolean;
    /** A frame is, or once was, part of a prototype. */
    mayHaveParticipants: boolean;
    private readonly table;
    private clock;
    /** A number above all earlier ones. */
    tick(): number;
    set<K extends keyof State>(key: K, value: State[K]): void;
    private setSlotSetting;
    /** Like `set`, for a change that KM's `undo` leaves in place. */
    setSpared<K extends keyof State>(key: K, value: State[K]): void;
    /** The record kept under this very name, unified or not. */
    peek(name: Sym): Frame | undefined;
    /** Like `peek`, but makes a blank record if there is none. A blank record says nothing, so this is not logged. */
    record(name: Sym): Frame;
    /** The record of what the term now stands for. */
    find(term: Term): Frame | undefined;
    /** Every known record, those of unified names too, oldest first. */
    allRecords(): Frame[];
    /** Those of unknown names too, which may hold flags. In no useful order. */
    everyRecord(): Frame[];
    isKnown(name: Sym): boolean;
    makeKnown(name: Sym): void;
    setExtras(name: Sym, changes: Extras): void;
    private replaceExtras;
    /** Puts another record in the place of the one of the same name. */
    replaceRecord(frame: Frame): void;
    replaceAllRecords(frames: readonly Frame[]): void;
    /** Makes an anonymous name stand for `value` from now on; undefined frees it. */
    bind(name: Sym, value: Term | undefined, at?: number): void;
    private readonly resolveName;
    /** Replaces each unified name by what it stands for, at any depth. */
    resolve(term: Term): Term;
    /** What the term stood for at an earlier time. */
    resolveAsOf(term: Term, time: number): Term;
    resolveAll(terms: Values): Values;
    layerOf(frame: Frame | undefined, situation: Sym): Layer | undefined;
    /** Like `layerOf`, but makes a blank layer if there is none. */
    openLayer(frame: Frame, situation: Sym): Layer;
    private cell;
    /** What the slot stores in this one layer, with unified names resolved. */
    read(term: Term, slot: Sym, situation?: Sym, facet?: Facet): Values;
    /** The frame's own global slots as they were stored, with the names that have since been unified. Such a name has none. */
    unresolvedFillers(name: Sym): readonly Filler[];
    /** With unified names resolved. The list is never changed afterwards. */
    valuesIn(cell: Cell): Values;
    /** The global `instance-of`, if it holds only names of classes and the frame has no definition. */
    plainClassesOf(frame: Frame): readonly Sym[] | undefined;
    count(term: Term, slot: Sym, situation?: Sym, facet?: Facet): number;
    /** The slots that store something in this one layer, in the order in which they were filled. */
    fillers(term: Term, situation: Sym, facet?: Facet): readonly Filler[];
    /** Whether the slot stores the value. A long slot that is searched often gets an index of its names. */
    stores(term: Term, slot: Sym, situation: Sym, value: Term): boolean;
    /** KM quirk: a write under a name that has been unified away is lost, although a read finds the survivor. */
    write(name: Sym, slot: Sym, situation: Sym, facet: Facet, values: Values): void;
    private noteLocalRule;
    /** Adds a value to an own slot, without copying those that it has. */
    append(name: Sym, slot: Sym, situation: Sym, value: Term): void;
    private fill;
    private save;
    private changed;
}
