import type { Problem } from '../syntax/problem.ts';
import type { Source, Span } from '../syntax/source.ts';
import { type Sym, type Term } from '../syntax/term.ts';
import type { LispHost } from './lisp-host.ts';
/** A sandboxed subset of Common Lisp. Its methods take and give KM's terms, and throw `KmError`. */
export declare class Lisp {
    private readonly interpreter;
    /** How many calls from KM are running. */
    private depth;
    constructor(host: LispHost);
    /** `isKept` says that KM may store the value, and not only show it. */
    evaluate(form: Term, { isKept }?: {
        isKept?: boolean | undefined;
    }): Term;
    /** `callee` is a name, `(FUNCTION x)`, `(LAMBDA …)` or a function object. */
    call(callee: Term, args: readonly Term[]): Term;
    isDefined(name: Sym): boolean;
    /** With `readably` it is KM's `km-format`, whose `~a` keeps string quotes and keyword colons. */
    format(control: string, args: readonly Term[], options?: {
        readonly readably?: boolean;
    }): string;
    /** Evaluates a `.lisp` file. An error that is not about a form, such as a timeout, is thrown. */
    load(source: Source, beforeForm?: (span: Span) => void): Problem[];
    forgetExpansions(): void;
    /** Equal for data that is alike in all that a program can tell. */
    describe(data: Term): readonly Term[];
    /** The same, for what is kept under each name. `variables` are those that the host holds. */
    describeAll(variables: Iterable<Sym>): Map<Sym, readonly Term[]>;
    private values;
    private enter;
}
