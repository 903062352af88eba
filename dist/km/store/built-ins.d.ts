import { type Sym } from '../syntax/term.ts';
import { WordSet } from '../terms/words.ts';
export declare const BAG_AGGREGATES: WordSet;
export declare const AGGREGATES: WordSet;
/** The properties that say how a slot behaves. */
export declare const SLOT_SWITCHES: WordSet;
export declare const SINGLE_VALUED_SLOTS: WordSet;
export declare const SET_AGGREGATION_SLOT: Sym;
export declare const ACTION_LISTS: WordSet;
export declare const BUILT_IN_SLOTS: WordSet;
/** Slots that hold plain names: KM appends to them, and runs no rule for them (but for `members`). */
export declare const PLAIN_SLOTS: WordSet;
export declare const APPENDING_SLOTS: WordSet;
export declare const SLOTS_WITHOUT_INVERSES: WordSet;
/** The links between a prototype's participants and their copies. */
export declare const CLONE_LINKS: WordSet;
export declare const BUILT_IN_INVERSES: Map<Sym, Sym>;
export declare const BUILT_IN_SECOND_INVERSES: Map<Sym, Sym>;
/** In the order in which KM lists them as subclasses. */
export declare const BUILT_IN_SUPERCLASS: Map<Sym, Sym>;
export declare const BUILT_IN_CLASSES: WordSet;
export declare const CLASS_OF_CONSTANT: Map<Sym, Sym>;
export declare const CARDINALITIES: WordSet;
export declare const FLUENT_STATUSES: WordSet;
export declare const BUILT_IN_INSTANCES: WordSet;
export declare const BUILT_IN_FRAMES: WordSet;
/** Membership of these classes holds in every situation, even while `instance-of` is a fluent. */
export declare const TIMELESS_CLASSES: Sym[];
/** The class of a built-in slot or constant, which no assertion changes. */
export declare function builtInClassOf(name: Sym): Sym | undefined;
