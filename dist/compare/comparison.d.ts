import { type Engine, type Term } from '../km/index.ts';
import { type Expected } from './expected.ts';
import type { Bindings, Labels } from './labels.ts';
import { type Mode, type Side } from './match-shapes.ts';
import type { SearchOptions } from './search.ts';
import { type Shape, ShapeBuilder } from './shape.ts';
/** What a comparison needs to know of the test that it is part of. */
export interface Context extends SearchOptions {
    readonly engine: Pick<Engine, 'describes'>;
    readonly labels: Labels;
}
/** The best that could be done with two answers that do not match. */
export interface Alignment {
    readonly patterns: readonly Shape[];
    /** For each pattern that found a value, that value's position in the answer. */
    readonly pairs: ReadonlyMap<Shape, number>;
    readonly bindings: Bindings;
}
/** An expected answer against an actual one. Binds no label itself. Any method may throw `CompareError`. */
export declare class Comparison {
    readonly expected: Expected;
    readonly actual: readonly Term[];
    readonly context: Context;
    /** The expected values. A lone description is one. */
    readonly values: readonly Term[];
    /** Words in the actual strings that look like names, but are only text. */
    private readonly verbatim;
    /** The actual answer has a name that no label took, for an individual that the expected answer refers to. */
    private hasRenamed;
    constructor(expected: Expected, actual: readonly Term[], context: Context);
    /** The new labels' meanings, if the answers match. */
    match(mode?: Mode): Bindings | undefined;
    align(): Alignment;
    /** The positions of the actual values that an expected one covers, if a new label is any instance of its class. */
    findAny(): Set<number>;
    private search;
    private actualSide;
    /** Must follow the actual side, which finds the words that are only text. */
    private expectedSide;
    private knownLabel;
    private mentionedIndividuals;
    private isGenerated;
}
export declare function sideOf(values: readonly Term[], builder: ShapeBuilder, ready?: ReadonlyMap<Term, Shape>): Side;
