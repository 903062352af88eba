import type { Demand } from '../reason/reasoner.ts';
import { type List, Sym } from '../syntax/term.ts';
import type { Values } from '../terms/term-lists.ts';
import type { Machine } from './machine.ts';
/** A form with its pattern taken apart. */
export interface Entry {
    readonly form: Form;
    /** For each fixed position: the word that must stand there, or the name of its placeholder. */
    readonly tokens: readonly (Sym | string)[];
    /** The name of the placeholder that takes the rest, if there is one. */
    readonly rest: string | undefined;
}
export declare function partsOf({ tokens }: Entry, items: Values): Values;
/** Finds the form of a list by its first word or by its operator. */
export declare class FormTable {
    readonly entries: readonly Entry[];
    private readonly byHead;
    private readonly byOperator;
    constructor(forms: readonly Form[]);
    private search;
    /** A first word that is not reserved may be a frame, as in `(comment has …)`, so an operator after it comes first. */
    find({ items }: List): Entry | undefined;
    /** The pattern that a list with no form was most likely meant to have. */
    nearest({ items }: List): string | undefined;
}
/** `parts` are the items that the pattern's placeholders matched, in order. A `...` placeholder adds all that is left. */
export type Action = (km: Machine, parts: Values, demand: Demand, whole: List) => Values;
export interface Form {
    /**
     * Words, and placeholders that say what an item is: `<expr>`, `<exprs>` (a list of expressions), `<class>`, `<slot>`,
     * `<name>`, `<filler>` (a `(slot (values))`) or `<raw>` (anything). The last may end in `...` to take the rest,
     * and `<chain...>` takes the rest as one expression.
     */
    readonly pattern: string;
    readonly run: Action;
    /** A command opens no goal, is known in upper case too, and may answer NIL in a suite. */
    readonly isCommand: boolean;
}
export declare function form(pattern: string, run: Action): Form;
/** For a form that KM first restates as another, so many `times`. */
export declare function restating(run: Action, times?: number): Action;
export declare function command(pattern: string, run: Action): Form;
