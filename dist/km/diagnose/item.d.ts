import { type Problem } from '../syntax/problem.ts';
import type { Span } from '../syntax/source.ts';
import { List, type Term } from '../syntax/term.ts';
export interface PlacedTerm {
    readonly term: Term;
    readonly span: Span;
}
/** A term as it stands in a file. Unlike a term, it has a place even if it is a name. */
export declare class Item {
    readonly term: Term;
    private readonly locate;
    private spans;
    constructor(term: Term, locate: () => Span | undefined);
    static of({ term, span }: PlacedTerm): Item;
    get span(): Span | undefined;
    /** Empty unless it is a name. */
    get name(): string;
    /** As it must be written, so a name has its bars. Messages and fixes use this. */
    get text(): string;
    /** What a list holds, less its comment tags and source marks. */
    children(): Item[];
    private spanOfChild;
    problem(severity: Problem['severity'], code: string, message: string, fix: string): Problem;
}
export declare function listOf(items: readonly Item[]): List;
/** Short enough for a message: a long list keeps its first items. */
export declare function brief(term: Term, room?: number): string;
