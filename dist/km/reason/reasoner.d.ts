import { DoneMarks } from '../store/done-marks.ts';
import { Slots } from '../store/slots.ts';
import type { State } from '../store/state.ts';
import { Store } from '../store/store.ts';
import { Taxonomy } from '../store/taxonomy.ts';
import { ValueEquality } from '../store/value-equality.ts';
import { KmError } from '../syntax/problem.ts';
import type { Span } from '../syntax/source.ts';
import { type Sym, type Term } from '../syntax/term.ts';
import { type Values } from '../terms/term-lists.ts';
import { Meter } from './budget.ts';
import { GoalStack } from './goal-stack.ts';
import type { Observer } from './observer.ts';
/** The slot that a value is being computed for. Without a frame, the value is for a frame that is not settled yet. */
export interface Target {
    readonly frame: Sym | undefined;
    readonly slot: Sym;
}
/** How an expression is asked for. */
export interface Demand {
    /** No value is an error. */
    readonly required: boolean;
    readonly target: Target | undefined;
    /** The expression only restates its caller's, and the caller records the reason for the values. */
    readonly restated: boolean;
}
export declare const OPTIONAL: Demand;
export declare const REQUIRED: Demand;
export declare function forTarget(target: Target | undefined): Demand;
/** Passes on only whether a value is required. */
export declare function untargeted(demand: Demand): Demand;
export declare function restated({ required, target }: Demand): Demand;
/** What reasoning works with. Evaluation and Lisp lie above it, and are reached through the abstract methods. */
export declare abstract class Reasoner {
    readonly store: Store;
    readonly state: State;
    readonly slots: Slots;
    readonly taxonomy: Taxonomy;
    readonly marks: DoneMarks;
    readonly equality: ValueEquality;
    readonly goals: GoalStack;
    readonly meter: Meter;
    observer: Observer | undefined;
    output: string;
    /** Where the top-level form stands. */
    place: Span | undefined;
    /** The first error that evaluation carried on from. */
    passedError: KmError | undefined;
    /** Instances that are classified only once their slot has been stored. */
    unclassified: {
        readonly target: Target;
        readonly instance: Sym;
    }[];
    classifying: Term | undefined;
    /** A prototype being unified into an instance that already has part of it. */
    overlappingPrototype: Term | undefined;
    abstract evaluate(expression: Term, demand?: Demand): Values;
    protected abstract isOutOfMemory(): boolean;
    abstract callLisp(fn: Term, args: Values): Term;
    /** Lisp's `format`, to a string. */
    abstract format(control: string, args: Values): string;
    /** The one value of the expression, or NIL. More than one is an error, and so is none if one is required. */
    single(expression: Term, demand?: Demand): Term;
    protected complainOfNoValue(expression: Term): void;
    holds(expression: Term): boolean;
    ask(frame: Term, slot: Term): Values;
    /** True if a goal opened inside `further` more than are open is past KM's depth limit. That counts as meeting a loop. */
    hitsDepthLimit(further?: number): boolean;
    /** Runs `body` where KM would first restate the form so many times. That shows only against its depth limit. */
    restating(times: number, body: () => Values): Values;
    get carriesOnAfterErrors(): boolean;
    /** Throws, unless `*ON-ERROR*` says to carry on. */
    complain(error: KmError): void;
    /** Lets evaluation go on. The top-level form then has the error beside its answer. */
    passOver(error: KmError): void;
    /** The error's own place, or else that of the innermost goal that has one. */
    placeOf(error: KmError): Span | undefined;
    print(text: string): void;
    warn(message: string): void;
    get inPrototypeMode(): boolean;
    isTheory(name: Term): boolean;
    get inLocalSituation(): boolean;
    /** Part of a prototype. */
    isParticipant(term: Term): boolean;
    /** The layer in which the frame's slot is kept, when it is asserted in `situation`. */
    home(frame: Term, slot: Sym, situation?: Sym): Sym;
    /** What the slot stores, seen from the current situation. */
    stored(frame: Term, slot: Sym): Values;
    isDone(frame: Term, slot: Sym): boolean;
    markDone(frame: Term, slot: Sym, home?: Sym): void;
    /** Once situations are in use, a fluent has no value in the global one. */
    isOutOfBounds(slot: Sym): boolean;
    /** Runs `body` with a setting changed. Both changes are logged, since `body` may log one of its own between them. */
    with<K extends keyof State, T>(key: K, value: State[K], body: () => T): T;
    /** Runs `body` in another situation. */
    visit<T>(situation: Sym, body: () => T): T;
    /** Tells the observer, if the expression is a rule or part of one. */
    observeRule(expression: Term, values: Values): void;
}
