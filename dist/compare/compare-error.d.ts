/** A step cannot be judged at all. */
export declare class CompareError extends Error {
    readonly code: 'unknown-label' | 'size-limit' | 'match-limit';
    readonly fix: string;
    constructor(code: 'unknown-label' | 'size-limit' | 'match-limit', message: string, fix: string);
}
