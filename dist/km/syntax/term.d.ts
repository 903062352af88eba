import type { Source, Span } from './source.ts';
/** A JavaScript `number` is always a safe integer, and a `bigint` always lies beyond the safe range. */
export type KmNumber = number | bigint | Ratio | Float;
/** Anything KM can read, store or answer. A JavaScript string is a KM string. */
export type Term = Sym | string | KmNumber | List | Foreign;
/** A name. Names are interned and immutable, so `===` compares them. A keyword keeps its colon: `:set`. */
export declare class Sym {
    readonly name: string;
    /** Dense from 0, so that tables can be arrays. Differs between processes: never store or sort by it. */
    readonly id: number;
    /** `_Car7`: an anonymous instance. */
    readonly isAnonymous: boolean;
    /** `?x` */
    readonly isVariable: boolean;
    /** `:set` */
    readonly isKeyword: boolean;
    /** `[Tag]`: a comment tag. */
    readonly isTag: boolean;
    /** The name can have slots, as all can but a whole tag, `nil`, and the heads of sets and structures. */
    readonly isFrame: boolean;
    /** One of 30 bits, for filters that rule a name out of a set at once. */
    readonly bit: number;
    /** A cache, as on a list. It depends on the name alone. */
    traits: number;
    private constructor();
    private static readonly table;
    static intern(name: string): Sym;
}
export declare function sym(name: string): Sym;
/** In lowest terms, with a denominator above 1. */
export declare class Ratio {
    readonly numerator: bigint;
    readonly denominator: bigint;
    constructor(numerator: bigint, denominator: bigint);
}
/** Unless it is a double, `value` is already rounded to single precision. */
export declare class Float {
    readonly value: number;
    readonly isDouble: boolean;
    constructor(value: number, isDouble?: boolean);
}
/** A Lisp object that KM can only pass along, such as a character or a function. Compared by identity. */
export declare abstract class Foreign {
    /** With `readably`, as Lisp's `prin1` would write it; without, as `princ` would. */
    abstract print(readably: boolean): string;
}
/** One expression in a slot of an `every`, a definition or a prototype. Compared by identity. */
export interface Rule {
    readonly kind: 'every' | 'definition' | 'prototype';
    readonly frame: Sym;
    readonly slot: Sym;
    readonly expression: Term;
    readonly span: Span | undefined;
}
/** A `[Tag]` in a rule, with the frame that was `Self` there. */
export interface CommentTag {
    readonly name: Sym;
    readonly self: Term;
    /** Set on the built-in tag that explains a value found through a subslot. */
    readonly subslot?: Sym;
}
/**
 * What the engine remembers about an expression, beside its text. An expression evaluates as it would without one.
 * But tags, paths and heirs decide identity: two copies that differ in them are both kept, and both make their instances.
 */
export interface Note {
    readonly tags: readonly CommentTag[];
    /** The way down to the expression from the `every` that holds it: class, slot, class, slot… */
    readonly path: List | undefined;
    /** The instance that inherited this copy of the expression, and `Self` until one does. */
    readonly heir: Term | undefined;
    readonly rule: Rule | undefined;
    /** The list is there only to carry the note, and stands for its one item. */
    readonly wraps: boolean;
}
/** An immutable list. The only empty one is `NIL`, so make lists with `list`. */
export declare class List {
    readonly items: readonly Term[];
    /** With `offset`, the place of the opening parenthesis. Absent on a list that was computed. */
    readonly source?: Source | undefined;
    readonly offset: number;
    readonly note?: Note | undefined;
    /** Caches, filled on first use by the modules that own them. 0 means not yet. */
    hash: number;
    traits: number;
    /** How many terms it holds at any depth. Filled with `traits`. */
    size: number;
    constructor(items: readonly Term[], 
    /** With `offset`, the place of the opening parenthesis. Absent on a list that was computed. */
    source?: Source | undefined, offset?: number, note?: Note | undefined);
    get span(): Span | undefined;
}
/** `NIL` and `()`. Lower-case `nil` is an ordinary name to the reader. */
export declare const NIL: List;
/** Takes ownership of `items`. The new list has the place of `at`, if given. */
export declare function list(items: readonly Term[], at?: List): List;
export declare function isNumber(term: Term | undefined): term is KmNumber;
/** None for anything but a list. */
export declare function itemsOf(term: Term | undefined): readonly Term[];
/** Empty for anything but a name. */
export declare function nameOf(term: Term | undefined): string;
export declare function startsWith(term: Term | undefined, head: Sym): term is List & {
    readonly items: readonly Term[];
};
/** The heads that the reader gives to `'x`, `#'x`, `#,x`, `` `x ``, `,x` and `,@x`. */
export declare const QUOTE: Sym;
export declare const FUNCTION: Sym;
export declare const UNQUOTE: Sym;
export declare const BACKQUOTE: Sym;
export declare const COMMA: Sym;
export declare const COMMA_AT: Sym;
