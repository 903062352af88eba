import { type Shape } from './shape.ts';
/** Positions of values, in the order to try them. All before `first` are used. */
export interface Candidates {
    readonly positions: number[];
    first: number;
}
/** The values of one unordered collection, indexed so that each pattern is tried against few of them. */
export declare class Pool {
    readonly values: readonly Shape[];
    readonly used: boolean[];
    private readonly byColour;
    private byUnknown;
    private all;
    constructor(values: readonly Shape[]);
    /** False if the patterns ask for more values of some colour than there are. */
    canServe(patterns: readonly Shape[]): boolean;
    candidates(pattern: Shape): Candidates;
    private holdersOf;
}
/**
 * The order in which to match patterns. Those with no choice come first. Numbers rise, so that each can take the lowest
 * value near enough. Patterns that share labels stay together, so that a wrong choice shows at once.
 */
export declare function searchOrder(patterns: readonly Shape[]): Shape[];
