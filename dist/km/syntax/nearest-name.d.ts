/**
 * The candidate that `name` most likely misspells, if one is close: at most one slip in every four characters,
 * and three in all. A difference of case costs little. Of equally close candidates, the first in order of text wins.
 */
export declare function nearestName(name: string, candidates: Iterable<string>): string | undefined;
/** Answers as `nearestName` does, for many names against the same candidates, without trying each candidate. */
export declare class NameIndex {
    private readonly root;
    constructor(candidates: Iterable<string>);
    nearest(name: string): string | undefined;
    private add;
    private within;
}
