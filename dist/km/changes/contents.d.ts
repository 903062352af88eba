import type { Evaluator } from '../forms/evaluator.ts';
import { type Facet, type Frame } from '../store/frame.ts';
import type { Store } from '../store/store.ts';
import { type Sym, type Term } from '../syntax/term.ts';
import { type Values } from '../terms/term-lists.ts';
/** Values, lists of them, and flags: what `isAlike` can compare. */
export type Datum = Term | boolean | undefined | readonly Datum[];
export interface CellContents {
    readonly situation: Sym;
    readonly facet: Facet;
    readonly slot: Sym;
    readonly values: Values;
}
export interface FrameContents {
    readonly standing: Datum;
    /** Those that hold something, in order. */
    readonly cells: readonly CellContents[];
    /** The part of `standing` that leads to other frames: what it is one with, and what may be tried on its instances. */
    readonly listed: Values;
}
/** All that an answer can depend on, as an engine held it at one moment. Later work does not alter it. */
export interface Contents {
    readonly frames: ReadonlyMap<Sym, FrameContents>;
    /** The names of the known frames, oldest first. */
    readonly order: readonly Sym[];
    readonly lisp: ReadonlyMap<Sym, Datum>;
    readonly context: Values;
    /** Undefined if the engine holds what cannot be compared: computed slots, a stored KB, or steps to undo. */
    readonly settings: Datum;
}
export declare function frameContents(store: Store, frame: Frame): FrameContents;
/** With `only`, the other frames are left out. */
export declare function contentsOf(km: Evaluator, only?: ReadonlySet<Sym>): Contents;
