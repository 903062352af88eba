import type { Span } from '../syntax/source.ts';
import type { List, Sym, Term } from '../syntax/term.ts';
import { type Values } from '../terms/term-lists.ts';
/** `has`, `every … has`, `has-definition` and `every … has-definition`. */
export type Facet = 'own' | 'member' | 'ownDefinition' | 'memberDefinition';
export declare const FACETS: readonly Facet[];
/** An immutable list that grows at its head, newest first. Logging a change to one costs nothing per item. */
export interface Stack<T> {
    readonly top: T;
    readonly below: Stack<T> | undefined;
}
export declare function newestFirst<T>(stack: Stack<T> | undefined): T[];
export declare function stackOf<T>(newestFirstItems: readonly T[]): Stack<T> | undefined;
/** What one slot of one frame stores. Only the store writes to it. */
export declare class Cell {
    readonly slot: Sym;
    values: Values;
    /** False while nobody else holds `values`, so that it can grow in place. */
    isShared: boolean;
    /** The journal's stamp when the cell was last saved. */
    savedAt: number;
    /** `values` with unified names replaced, as of a version of the bindings. */
    resolved: Values;
    resolvedAt: number;
    /** The names among `values`, once the cell has been searched often. */
    index: Set<Term> | undefined;
    searches: number;
    constructor(slot: Sym);
    holds(name: Sym): boolean;
}
/** Says that a slot's stored values are complete. It holds only if it is newer than the last clearing. */
export interface DoneMark {
    readonly slot: Sym;
    readonly at: number;
    readonly next: DoneMark | undefined;
}
/** What a frame has in one situation or theory. Cells are in the order in which they were filled; some may be empty. */
export declare class Layer implements Record<Facet, readonly Cell[]> {
    own: readonly Cell[];
    member: readonly Cell[];
    ownDefinition: readonly Cell[];
    memberDefinition: readonly Cell[];
    marks: DoneMark | undefined;
    /** The `bit` of each slot that has ever had a cell here. Most reads find nothing, and this tells them at once. */
    slotBits: number;
}
/** Why a slot has some values: the expression that gave them, or the prototype node that they were copied from. */
export type Reason = {
    readonly slot: Sym;
    readonly values: Values;
    readonly expression: List;
    readonly situation: Sym;
    /** For a reason that inference found: the name of the frame then, and the time. */
    readonly frame?: Sym;
    readonly at?: number;
} | {
    readonly slot?: undefined;
    readonly copiedFrom: Sym;
    readonly root: Sym;
    readonly copies: ReadonlyMap<Sym, Sym>;
};
/** What few frames have. Replaced whole on each change. */
export interface Extras {
    /** What an instance of this class may turn out to be, most specific first. */
    readonly definedClasses?: readonly Sym[];
    readonly definedInstances?: readonly Sym[];
    readonly scopedPrototypes?: readonly Sym[];
    /** The forms that built this prototype. */
    readonly prototypeText?: Values;
    /** The texts of this comment tag. */
    readonly comment?: Values;
    /** Where each superclass was asserted. */
    readonly placements?: Stack<{
        readonly superclass: Term;
        readonly span: Span | undefined;
    }>;
}
/** All that is kept about one name. The frame is itself its layer in the global situation. */
export declare class Frame extends Layer {
    readonly name: Sym;
    layers: Map<Sym, Layer> | undefined;
    /** What the name has been unified with. Its own slots are never read again. */
    binding: Term | undefined;
    boundAt: number;
    /** The names that were unified into this one. */
    aliases: readonly Sym[];
    /** When the KB first said something about the name; 0 if it has not. */
    knownAt: number;
    isGenerated: boolean;
    /** Some frame has, or had, a slot of this name. */
    isUsedAsSlot: boolean;
    /** Equals the context's number while the frame is in it. */
    context: number;
    marksClearedAt: number;
    /** Clearing every frame's marks at or before this time has left this frame's alone. */
    marksSparedUntil: number;
    /** The `(a …)` expressions that made this instance, or that it has been unified with. */
    origins: readonly List[];
    reasons: Stack<Reason> | undefined;
    extras: Extras;
    /** Some class names, or once named, this one as a superclass. */
    mayHaveSubclasses: boolean;
    /** Follows the cell of `prototype-participant-of`, and so is not logged. */
    isParticipant: boolean;
    /** The global `instance-of`, once it has been found to hold only names of classes. */
    plainClasses: readonly Sym[] | undefined;
    /** Set for good once a rule holds this anonymous name. */
    mayBeInRules: boolean;
    /** The version of the taxonomy under which a cached lineage last passed through this class. */
    inLineageAt: number;
    /** The version of the slots that the last change to this one's declaration began. */
    declaredAt: number;
    constructor(name: Sym);
}
/** Reads a facet by a fixed name, which V8 does much faster than by a computed one. */
export declare function cellsOf(layer: Layer, facet: Facet): readonly Cell[];
/** False for a layer that was opened only to mark a slot as done. */
export declare function hasCells(layer: Layer | undefined): boolean;
export declare function copyFrame(frame: Frame): Frame;
