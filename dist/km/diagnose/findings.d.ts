import type { Problem } from '../syntax/problem.ts';
import type { Sym } from '../syntax/term.ts';
import type { Item } from './item.ts';
/** What the rest of the KB says, as far as it decides whether an expression is valid. */
export interface KbContext {
    isSlot(name: Sym): boolean;
    /** True for an infix operator that Lisp has registered. */
    isOperator?(name: Sym): boolean;
    /** True if `*LINEAR-PATHS*` is on. */
    readonly linearPaths?: boolean;
}
/** One `(slot (values))`, with the items of the form that holds it, such as `every Car has …`. */
export interface WrittenSlot {
    readonly owner: readonly Item[];
    readonly slot: Item;
    readonly values: readonly Item[];
}
/** Hears what a walk over a form finds. */
export interface Findings {
    problem(problem: Problem): void;
    /** A list that matches a form, with its items. */
    form?(whole: Item, items: readonly Item[]): void;
    unmatched?(whole: Item, position: Position): void;
    /** A name that stands as an expression. */
    frameName?(name: Item): void;
    className?(name: Item): void;
    slotName?(name: Item): void;
    writtenSlot?(written: WrittenSlot): void;
}
/** What the checks of one part of a form may ask of the walk. */
export interface Walk {
    readonly context: KbContext;
    readonly findings: Findings;
    error(at: Item, code: string, message: string, fix: string): void;
    /** True for a reserved word that no quantifier around it will replace. */
    isReserved(item: Item): boolean;
    reservedWord(item: Item, use: string): void;
    expression(item: Item, position?: Position): void;
    /** Checks these items as if they were a list at `whole`. */
    form(whole: Item, items: readonly Item[], position?: Position): void;
}
/** At the top level of a file, among the values of a slot, or inside another expression. */
export type Position = 'top' | 'value' | 'inner';
