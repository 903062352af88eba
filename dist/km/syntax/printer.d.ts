import { Sym, type Term } from './term.ts';
export interface PrintOptions {
    /** True unless set. False is Lisp's `princ`: no string quotes, bars or keyword colons. */
    readonly readably?: boolean;
    /** Overrides how a name is written. */
    readonly name?: (name: Sym) => string | undefined;
}
/** On one line. Text that is printed readably reads back as the same term. */
export declare function printTerm(term: Term, options?: PrintOptions): string;
