import { List, Sym, type Term } from '../syntax/term.ts';
export interface Reference {
    /**
     * `mention` is a name that may be called: it is quoted, or stands where a macro decides what it means.
     * `datum` is one that only heads a list in quoted data, and so is seldom a function.
     * `assign` gives a global variable a new value, and `alter` changes the one that it has.
     */
    readonly kind: 'call' | 'mention' | 'datum' | 'read' | 'assign' | 'alter' | 'function' | 'macro' | 'variable';
    readonly name: Sym;
    /** The innermost list around it. */
    readonly at: List;
    /** It is in the body of a definition, so that evaluating the code does not reach it. */
    readonly isDeferred: boolean;
    /** For a `call`: the function is put into a template, as `,#'name`, and is not run there. */
    readonly isOnlyNamed?: boolean;
}
/** Stands for a property of symbols, or another place, that the text does not name. */
export declare const ANY_PROPERTY: Sym;
/** `isMacro` knows the macros that the program defines. Local variables and functions are left out. */
export declare function referencesIn(code: Term, isMacro: (name: Sym) => boolean): Reference[];
export declare function isProperty(name: Sym): boolean;
