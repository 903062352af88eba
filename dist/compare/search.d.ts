import { type Tolerance } from './numbers.ts';
import { Pool } from './pool.ts';
import { type Shape } from './shape.ts';
export interface SearchOptions {
    readonly tolerance?: Tolerance;
    /** Called now and then in a long search. It throws `CompareError` once the time is up. */
    readonly checkClock?: () => void;
}
/** Backtracks to a one-to-one assignment of labels to instances, which it leaves in their `partner` fields. */
export declare class Search {
    private readonly options;
    /** Once they are spent, everything fails. */
    private steps;
    private readonly trail;
    private stepsTaken;
    constructor(options: SearchOptions, 
    /** Once they are spent, everything fails. */
    steps: number);
    get gaveUp(): boolean;
    /** Counts a step of work. Whoever loops must stop once the search `gaveUp`. */
    step(): void;
    /** Binds nothing if it fails. */
    matchOne(pattern: Shape, value: Shape): boolean;
    /** As `matchOne`, but binds nothing either way. */
    couldMatch(pattern: Shape, value: Shape): boolean;
    /** Finds each pattern a value of its own, in such a way that `accept` then agrees. */
    matchAll(patterns: readonly Shape[], pool: Pool, accept: () => boolean): boolean;
    /** Finds each pattern a value after that of the pattern before. */
    matchInOrder(patterns: readonly Shape[], values: readonly Shape[]): boolean;
    /** Takes the first unused value that matches, for good, and gives its position. */
    takeFirst(pattern: Shape, pool: Pool): number | undefined;
    private solve;
    private choose;
    private skipUsed;
    /** Settles all that is ordered at once, and adds a goal for each set inside. Undefined means a mismatch. */
    private unify;
    private unifyAtoms;
    private unifyGroups;
    private bind;
    private fill;
    private undo;
}
