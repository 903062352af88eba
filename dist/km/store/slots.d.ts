import { Sym, type Term } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
import type { Store } from './store.ts';
/** How a slot behaves, by its declaration and its inverse's. A bad declaration is an error only when it matters. */
export declare class SlotInfo {
    private readonly store;
    readonly slot: Sym;
    version: number;
    readonly inverse: Sym;
    readonly recordsInverses: boolean;
    readonly appends: boolean;
    readonly keepsMostSpecific: boolean;
    readonly keepsMostGeneral: boolean;
    readonly overrides: boolean;
    readonly overridesSimply: boolean;
    readonly cachesValues: boolean;
    /** Stored in the global situation, whatever the current situation or theory. */
    readonly isUniversal: boolean;
    private readonly badInverse;
    private single;
    private status;
    constructor(store: Store, slot: Sym, version: number);
    /** True if the declarations that have changed since were those of other slots. */
    isCurrent(): boolean;
    /** The inverse, to write to. Throws if the declared one is not a single name. */
    checkedInverse(): Sym;
    get isSingleValued(): boolean;
    /** Throws if the declared cardinality is none of KM's. Otherwise says whether it allows only one value. */
    checkCardinality(): boolean;
    get isFluent(): boolean;
    /** Keeps its value from one situation to the next. */
    get isInertial(): boolean;
    cardinality(): Sym;
    /** Undefined where the KB's default applies. */
    declaredStatus(): Sym | undefined;
    private findStatus;
    private builtInStatus;
    private declared;
    private lastWritten;
}
export declare function badDeclaration(slot: Term, property: Sym, values: Values, allowed: readonly Sym[]): {
    message: string;
    fix: string;
};
export declare function usualInverse({ name }: Sym): Sym;
export declare class Slots {
    private readonly store;
    constructor(store: Store);
    info(slot: Sym): SlotInfo;
    private refresh;
    /** `end` is `domain` or `range`. If the slot declares none, it mirrors its inverse. */
    classesAt(slot: Sym, end: Sym): Values;
    /** All that `link`, `subslots` or `superslots`, leads to from the slot. */
    related(slot: Term, link: Sym, seen?: Set<Term>): Values;
}
