import { Sym, type Term } from '../syntax/term.ts';
import { type Values } from '../terms/term-lists.ts';
import type { Heritage } from './heritage.ts';
import type { Store } from './store.ts';
/** Some classes, with all that lie above them. */
export interface Lineage {
    readonly direct: readonly Sym[];
    /** In the order in which KM inherits: `Thing`, then depth first, a class reached twice taking its later place. */
    readonly classes: readonly Sym[];
    readonly members: ReadonlySet<Term>;
    /** It is kept here so that it goes when the lineage does. */
    heritage: Heritage | undefined;
    /** The turn of the read log in which its reads were last noted. */
    notedAt: number;
}
/** KM stores anything as a class, and fails when it comes to climb or descend the taxonomy from there. */
export declare function refuseStrays(classes: Values): void;
/** Questions about classes that need no evaluation. */
export declare class Taxonomy {
    private readonly store;
    constructor(store: Store);
    superclassesOf(term: Term): readonly Sym[];
    /** KM quirk: a built-in class's own subclasses are listed only until the KB gives it others. */
    subclassesOf(name: Sym): readonly Sym[];
    descendantsOf(name: Sym): Sym[];
    lineage(direct: readonly Sym[]): Lineage;
    private noted;
    private trace;
    /** True if it is certain that no class lies below it. */
    isLeaf(term: Term): boolean;
    /** True also when the two are the same. */
    isSubclass(subclass: Term, superclass: Term): boolean;
    isTimeless(term: Term): boolean;
    /** The superclass links that lead from one class up to another, both included. */
    pathUp(from: Sym, to: Sym): Sym[];
    /** Drops each class that lies above another. Constraints stay. */
    mostSpecific<T extends Term>(terms: readonly T[]): readonly T[];
    mostGeneral<T extends Term>(terms: readonly T[]): readonly T[];
    private undominated;
    /** True if each of `general` has one of `specific` at or below it. */
    subsumesAll(general: Values, specific: Values): boolean;
    /** A partition that has a class of each side among its members, and so keeps the two apart. */
    separatingPartition(left: readonly Sym[], right: readonly Sym[]): Term | undefined;
    isClass(term: Term): boolean;
}
