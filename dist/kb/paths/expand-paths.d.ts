export interface Expansion {
    /** Absolute, in the order given, each once. */
    readonly files: string[];
    /** The files and folders that were looked in, whether or not they exist. */
    readonly roots: string[];
    /** The patterns that gave no file. */
    readonly missing: string[];
}
export interface Wanted {
    /** Which files of a folder to take. */
    inFolder(path: string): boolean;
    /** Which of the files that a glob matches to take. `*.kb` spells the ending out, and `kb/*` does not. */
    inGlob(path: string, match: {
        readonly spellsEnding: boolean;
    }): boolean;
    /** Which of the files that the pattern at `index` gives to keep. Default: all. */
    keeps?(path: string, index: number): boolean;
}
/** Each pattern is a file, a folder or a glob, relative to `base`. A path that exists is never a glob. */
export declare function expandPaths(patterns: readonly string[], base: string, wanted: Wanted): Expansion;
export declare function isGlob(pattern: string): boolean;
/** So that `*.km` matches CAR.KM, as it does on the systems that write such names. */
export declare function withEitherEnding(name: string): string[];
