import type { Store } from '../store/store.ts';
import type { Span } from '../syntax/source.ts';
import { List, Sym, type Term } from '../syntax/term.ts';
import { WordSet } from '../terms/words.ts';
export declare const UNIFYING: WordSet;
/** What becomes of a goal that is open already. */
export type Repeats = 'refuse-repeat' | 'allow-repeat';
/** `(x slot)` is `(the slot of x)`, and all ways of unifying two things are one goal, in either order. */
export declare function canonical(expression: List): List;
/** The goals being evaluated, hashed so that meeting one again is noticed at once. */
export declare class GoalStack {
    private readonly store;
    private readonly goals;
    private readonly buckets;
    /** The unifications on the stack, and those in a set on the stack. */
    private readonly pending;
    private partners;
    private partnersAt;
    /** Instances that an open goal is unifying. Another unification of one of them has to wait. */
    readonly busy: Set<Term>;
    deferred: List[];
    attempted: List[];
    constructor(store: Store);
    get depth(): number;
    /** The depth as KM counts it for `*KM-DEPTH-LIMIT*`. It opens a goal each time that it restates a form as another. */
    get kmDepth(): number;
    /** Makes the innermost goal count for so many more. */
    deepen(goals: number): void;
    get hasPending(): boolean;
    private situationOf;
    private keyOf;
    private bucketOf;
    private holds;
    /** `((x) && (y))` is met again in `(x & y)` and in `(x &? y)`. */
    private holdsAsValues;
    has(expression: Term): boolean;
    /** Opens the goal, unless it is a repeat that is refused. Says whether it did. */
    push(expression: List, repeats: Repeats): boolean;
    private openUnification;
    private addPending;
    pop(): void;
    unwindTo(depth: number): void;
    forgetDeferred(): void;
    /** Evaluates `body` with a goal open for it, without a check for a loop. */
    within<T>(expression: List, depth: 'counted' | 'uncounted', body: () => T): T;
    equatesFrames(expression: List): boolean;
    /** The instance for whose sake the goal must wait, if it must. */
    blockerOf(expression: List): Term | undefined;
    /** True if an open goal is about to unify the two. */
    isPending(a: Term, b: Term): boolean;
    partnersOf(term: Term): readonly Term[];
    /** To be called when a name has been unified: goals that mention it now stand for other ones. */
    rekey(name: Sym): void;
    /** To be called when unifications have been taken back. */
    restoreKeys(): void;
    private rehash;
    /** The open goals that were written somewhere, innermost first. */
    located(): Generator<{
        expression: List;
        span: Span;
    }>;
}
