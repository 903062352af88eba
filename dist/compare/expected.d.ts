import { List, type Problem, type Source, Sym, type Term } from '../km/index.ts';
/** Values as someone wrote them, with labels in place of KM's names. */
export interface Expected {
    readonly values: readonly Term[];
    /** The `#| |#` comments that follow each label. */
    readonly comments: ReadonlyMap<Sym, readonly string[]>;
    /** Set if the whole text, such as `(a Wheel)`, may be one description rather than several values. */
    readonly asDescription?: List;
}
/** Reads a whole answer, or a lone value. */
export declare function readAnswer(source: Source, onProblem: (problem: Problem) => void): Expected;
/** Reads values that are written one by one. */
export declare function readValues(sources: readonly Source[], onProblem: (problem: Problem) => void): Expected;
export declare function isDescription(term: Term): term is List;
