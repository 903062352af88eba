import { type Sym } from '../syntax/term.ts';
import type { Facet } from './frame.ts';
/** The ways in which work can look at a name. */
export declare const Aspect: {
    /** All that is kept under the name apart from slots: whether it is known, what it was unified with, and the like. */
    readonly standing: 1;
    /** Some of its own slots, of its rules, or of its definition. Which ones, `slot` tells. */
    readonly facts: 2;
    readonly rules: 4;
    readonly definition: 8;
    /** The same, but all the slots at once, in their order. */
    readonly allFacts: 16;
    readonly allRules: 32;
    readonly allDefinition: 64;
    /** A slot of this name was read, on some frame. */
    readonly slot: 128;
    /** As a Lisp function, variable or type, or for its property list. */
    readonly lisp: 256;
    /** Its instances or its subclasses. Nearly all work reads some class's, and `facts` would then stand for every class's. */
    readonly below: 512;
    readonly allBelow: 4096;
};
/** Stands for the list of frames that `(the Class)` chooses from. No reader gives this name without bars. */
export declare const CONTEXT: Sym;
/** What reading this one slot of a frame looks at. */
export declare function aspectOfSlot(slot: Sym, facet: Facet): number;
/** From `facts`, `rules`, `definition` or `below` to the aspect that covers all their slots. */
export declare function whole(aspect: number): number;
/** What going through all the slots of one facet looks at. */
export declare function aspectOfAll(facet: Facet): number;
/**
 * What a piece of work looked at. Frames and slots are noted apart, so it stands for every slot that was read on every
 * frame that was: a little too much, and never too little. All work counts as reading all of KM's settings.
 */
export interface Reads {
    /** The sum of the aspects of each name. */
    readonly aspects: ReadonlyMap<Sym, number>;
    /** The work went through all the frames. */
    readonly isTotal: boolean;
}
/** What several pieces of work looked at between them. */
export declare function joinReads(all: readonly Reads[]): Reads;
/** Gathers the reads of one piece of work after another. A cache that is hit must note the reads that filled it. */
export declare class ReadLog {
    /** Counts the pieces of work, so that a cache can tell whether it has noted its reads for this one. */
    turn: number;
    /** The store's clock when this piece of work began. */
    startedAt: number;
    private byId;
    private names;
    private isTotal;
    start(time: number): void;
    note(name: Sym, aspect: number): void;
    noteAll(): void;
    /** What has been noted since the start. */
    reads(): Reads;
    private grow;
}
export declare function hasReadLisp({ aspects }: Reads, name: Sym): boolean;
