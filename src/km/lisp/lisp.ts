import type { Problem } from '../syntax/problem.ts';
import type { Source, Span } from '../syntax/source.ts';
import { NIL, type Sym, type Term } from '../syntax/term.ts';
import { Describer } from './describe.ts';
import { formatText, withKmQuotes } from './format/format.ts';
import { nameKmPackage } from './functions/packages.ts';
import { Interpreter } from './interpreter.ts';
import { loadLispFile } from './lisp-file.ts';
import type { LispHost } from './lisp-host.ts';
import { primary, type Value } from './values.ts';

/** A sandboxed subset of Common Lisp. Its methods take and give KM's terms, and throw `KmError`. */
export class Lisp {
  private readonly interpreter: Interpreter;
  /** How many calls from KM are running. */
  private depth = 0;

  constructor(host: LispHost) {
    this.interpreter = new Interpreter(host);
  }

  /** `isKept` says that KM may store the value, and not only show it. */
  evaluate(form: Term, { isKept = false } = {}): Term {
    return this.enter(({ marshaller }) => {
      const value = this.interpreter.evaluate(marshaller.codeFromKm(form), undefined);
      return isKept ? marshaller.toKm(value) : marshaller.answer(value);
    });
  }

  /** `callee` is a name, `(FUNCTION x)`, `(LAMBDA …)` or a function object. */
  call(callee: Term, args: readonly Term[]): Term {
    return this.enter((lisp) => {
      const fn = lisp.functionInCode(lisp.marshaller.codeFromKm(callee));
      return lisp.marshaller.toKm(primary(lisp.apply(fn, this.values(args))));
    });
  }

  isDefined(name: Sym): boolean {
    return this.interpreter.isDefined(name);
  }

  /** With `readably` it is KM's `km-format`, whose `~a` keeps string quotes and keyword colons. */
  format(control: string, args: readonly Term[], options: { readonly readably?: boolean } = {}): string {
    return this.enter((lisp) =>
      formatText(control, this.values(options.readably ? args.map(withKmQuotes) : args), lisp),
    );
  }

  /** Evaluates a `.lisp` file. An error that is not about a form, such as a timeout, is thrown. */
  load(source: Source, beforeForm?: (span: Span) => void): Problem[] {
    this.enter(nameKmPackage);
    return loadLispFile(source, (span, load) => {
      beforeForm?.(span);
      return this.enter(load);
    });
  }

  forgetExpansions(): void {
    this.interpreter.forgetExpansions();
  }

  /** Equal for data that is alike in all that a program can tell. */
  describe(data: Term): readonly Term[] {
    return new Describer().describe(NIL, [data]);
  }

  /** The same, for what is kept under each name. `variables` are those that the host holds. */
  describeAll(variables: Iterable<Sym>): Map<Sym, readonly Term[]> {
    const { globals } = this.interpreter;
    const describer = new Describer();
    const names = [...new Set([...globals.names(), ...variables])];
    return new Map(names.map((name) => [name, describer.describe(name, globals.keptUnder(name))]));
  }

  private values(terms: readonly Term[]): Value[] {
    return terms.map((term) => this.interpreter.heap.fromTerm(term));
  }

  private enter<Answer>(body: (lisp: Interpreter) => Answer): Answer {
    if (this.depth === 0) {
      this.interpreter.heap.reset();
      this.interpreter.standardOutput.column = 0;
    }
    this.depth++;
    try {
      return body(this.interpreter);
    } finally {
      this.depth--;
    }
  }
}
