import type { Span } from '../syntax/source.ts';
import { type Rule, type Sym, type Term } from '../syntax/term.ts';
import type { Filler } from '../terms/descriptions.ts';
import { type Values } from '../terms/term-lists.ts';
import type { Stack } from './frame.ts';
/** Everything that can change and belongs to no frame. Written through the store, so that changes are logged. */
export declare class State {
    recursiveClassification: boolean;
    indirectClassification: boolean;
    classifies: boolean;
    classifiesByPrototype: boolean;
    inherits: boolean;
    usesPrototypes: boolean;
    recursivePrototypes: boolean;
    unifiesPrototypesEagerly: boolean;
    overridesInPrototypes: boolean;
    runsSanityChecks: boolean;
    checksSlots: boolean;
    checksKb: boolean;
    coercesSlots: boolean;
    instanceOfIsFluent: boolean;
    saysInstanceOfIsFluent: boolean;
    linearPaths: boolean;
    projectsCachedOnly: boolean;
    recordsSources: boolean;
    commentsNames: boolean;
    keepsContextActive: boolean;
    justifiesLeaves: boolean;
    justifiesWithRules: boolean;
    justifiesWithBecause: boolean;
    tagsForceUnification: boolean;
    obeysNoInheritance: boolean;
    skipsHeuristics: boolean;
    checksStoredValuesOnly: boolean;
    removesViolators: boolean;
    installsInverses: boolean;
    failsNoisily: boolean;
    maxPadding: Term;
    tolerance: Term;
    outputPrecision: Term;
    depthLimit: Term;
    /** `T`, NIL, or the slots to record for. */
    recordsReasons: Term;
    defaultFluentStatus: Term;
    defaultCardinality: Sym;
    /** How far `(slot *)` goes. */
    searchDepth: Term;
    onError: Term;
    /** The top-level form that last changed `onError`. */
    onErrorOrigin: {
        readonly span?: Span;
    };
    mostSpecificSlots: Values;
    mostGeneralSlots: Values;
    unclonableSlots: Values;
    infixOperators: Values;
    nameCounter: number;
    situation: Sym;
    inSituationsMode: boolean;
    visibleTheories: Values;
    /** The prototype being built, or NIL outside prototype mode. */
    prototype: Term;
    classesWithAssertions: Values;
    hasDefinitions: boolean;
    /** The `nameBit` of each name that has been unified. A term that has none of these needs no resolving. */
    boundBits: number;
    /** The frames that `(the Class)` chooses from. */
    context: Stack<Sym> | undefined;
    contextNumber: number;
    marksClearedAt: number;
    /** Some slot has been marked as done since then. */
    hasMarks: boolean;
    rules: Stack<Rule> | undefined;
    /** What was written about anonymous frames, any of which may turn out to be part of a prototype. */
    writtenFillers: Stack<{
        readonly frame: Sym;
        readonly fillers: readonly Filler[];
    }> | undefined;
    /** What `has` and its kin have said, for explanations. */
    writtenFacts: Stack<{
        readonly frame: Sym;
        readonly fillers: readonly Filler[];
        readonly effect: 'add' | 'replace' | 'retract';
        readonly situation: Sym;
    }> | undefined;
    /** A loop leaves slots incomplete, so the next top-level form starts without done marks. */
    metLoop: boolean;
    lastQuestion: Term;
    lastAnswer: Values;
    isTracing: boolean;
    spyPoints: Values;
    /** A goal that fits one of these is logged for Lisp. */
    silentSpyPoints: Values;
    /** The name counter at the creations checkpoint, and the time of it. Undefined while creations are not logged. */
    creationsStop: {
        readonly nameCounter: number;
        readonly at: number;
    } | undefined;
}
/** The part of the state that `reset-kb` puts back. It keeps the other settings. */
export declare const RESET_KEYS: readonly ["nameCounter", "situation", "inSituationsMode", "visibleTheories", "prototype", "classesWithAssertions", "hasDefinitions", "boundBits", "context", "rules", "writtenFillers", "writtenFacts", "creationsStop", "instanceOfIsFluent", "saysInstanceOfIsFluent", "defaultFluentStatus", "maxPadding", "classifies", "classifiesByPrototype"];
