import type { Journal } from '../store/journal.ts';
/** Limits for all that is evaluated until the next budget is set. */
export interface Budget {
    readonly maxSteps?: number;
    readonly seconds?: number;
    /** Polled now and then; true ends the evaluation with the code `interrupted`. */
    readonly interrupted?: () => boolean;
}
/** Goals and Lisp calls that may be open at once. A count, so that the result does not depend on the stack. */
export declare const MAX_DEPTH = 50000;
/** Characters in a generated text, or in the output of one form. */
export declare const MAX_TEXT = 20000000;
/** Values in one answer. */
export declare const MAX_VALUES = 5000000;
/** Counts steps against a budget. The clock is read only every so many steps. */
export declare class Meter {
    private readonly journal;
    private readonly isOutOfMemory;
    private budget;
    private deadline;
    private granted;
    private fuel;
    private writesAtStart;
    private nextMemoryCheck;
    constructor(journal: Journal, isOutOfMemory: () => boolean);
    startForm(): void;
    start(budget: Budget): void;
    step(): void;
    /** The steps of `work` have a count of their own. The deadline stands. */
    uncounted<Result>(work: () => Result): Result;
    get stepsTaken(): number;
    private refuel;
    /** Bounds what forms keep between them, which no count can tell from what they throw away. */
    private checkMemory;
}
