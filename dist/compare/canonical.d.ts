import { type Sym, type Term } from '../km/index.ts';
import { type Bindings, type Labels } from './labels.ts';
import { type SortKey } from './render.ts';
export interface CanonicalOptions {
    /** Keeps the values in the order in which they came. */
    readonly ordered?: boolean;
    /** Labels for instances that have none yet. */
    readonly preferred?: Bindings;
    /** True for a label that must not be given out. */
    readonly isReserved?: (label: Sym) => boolean;
}
export interface CanonicalValue {
    /** Its place in the answer as that came. */
    readonly position: number;
    readonly text: string;
    /** The value with labels in its strings. */
    readonly term: Term;
    readonly key: SortKey;
}
/** The values in their canonical order and text. New instances are given labels, but nothing is bound. */
export declare function canonicalValues(values: readonly Term[], labels: Labels, { ordered, preferred, isReserved }?: CanonicalOptions): CanonicalValue[];
