import { type Sym, type Term } from '../km/index.ts';
import { type Shape } from './shape.ts';
/** How one side writes its anonymous names. */
export interface Naming {
    label(name: Sym): Sym;
    /** What follows the label, if anything: ` #|"a Fish&Pet"|#`. */
    comment(name: Sym): string;
}
export interface SortKey {
    readonly shape: Shape;
    readonly text: string;
}
/** Sorts the sets inside a shape, in place, and gives the key that it sorts by itself. */
export declare function sortWithin(shape: Shape, nameText: (name: Sym) => string): SortKey;
/** Numbers by size, then the rest by text, with `_Wheel2` before `_Wheel10`. Colour parts what text cannot. */
export declare function byKey(a: SortKey, b: SortKey): number;
export declare function render(shape: Shape, naming: Naming): string;
/** The shape's term, with its sets in their present order and labels in its strings. */
export declare function toTerm(shape: Shape, naming: Naming): Term;
/** A whole answer, as KM prints it. */
export declare function answerText(values: readonly string[]): string;
