import type { Problem } from '../km/index.ts';
/** A step cannot be judged at all. */
export declare class CompareError extends Error {
    readonly code: string;
    readonly fix?: string | undefined;
    /** The whole problem, if the engine found it. */
    readonly problem?: Problem | undefined;
    constructor(code: string, message: string, fix?: string | undefined, 
    /** The whole problem, if the engine found it. */
    problem?: Problem | undefined);
    static from(problem: Problem): CompareError;
}
