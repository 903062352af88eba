/** A place in a file, as plain data. Lines and columns count from 1. */
export interface Location {
    readonly file: string;
    readonly line: number;
    readonly column: number;
}
/** A text that terms are read from. It may be a fragment that starts partway down its file, as a spec's query does. */
export declare class Source {
    readonly file: string;
    readonly text: string;
    private readonly firstLine;
    private readonly firstColumn;
    private lineStarts;
    constructor(file: string, text: string, firstLine?: number, firstColumn?: number);
    locate(offset: number): Location;
    /** The line that holds `offset`, without its line end, and the offset's index within it. */
    excerpt(offset: number): {
        text: string;
        caret: number;
    };
    private starts;
    private lineIndex;
}
/** Where a term starts. Lines are worked out only when someone asks. */
export interface Span {
    readonly source: Source;
    readonly offset: number;
}
/** A span that also knows its end: the offset just past the term. */
export interface Range extends Span {
    readonly end: number;
}
