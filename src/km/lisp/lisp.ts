import { isLimit, KmError, type Problem, placeAt } from '../syntax/problem.ts';
import { readForms } from '../syntax/reader.ts';
import type { Source, Span } from '../syntax/source.ts';
import { NIL, type Sym, type Term } from '../syntax/term.ts';
import { Describer } from './describe.ts';
import { spoilDependents } from './failed-form.ts';
import { formatText, withKmQuotes } from './format/format.ts';
import { Interpreter } from './interpreter.ts';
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

  evaluate(form: Term): Term {
    return this.enter(({ heap }) => heap.toTerm(this.interpreter.evaluate(form, undefined)));
  }

  /** `callee` is a name, `(FUNCTION x)`, `(LAMBDA …)` or a function object. */
  call(callee: Term, args: readonly Term[]): Term {
    return this.enter((lisp) => lisp.heap.toTerm(primary(lisp.apply(lisp.functionInCode(callee), this.values(args)))));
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

  /**
   * Evaluates a `.lisp` file. A form that fails is only a warning, since no query may depend on it. An error that is
   * not about the form, such as a timeout, is thrown.
   */
  load(source: Source, beforeForm?: (span: Span) => void): Problem[] {
    const problems: Problem[] = [];
    for (const { term, span } of readForms(source, (problem) => problems.push(problem), { foldCase: true })) {
      beforeForm?.(span);
      const problem = this.loadForm(term, span);
      if (problem) problems.push(problem);
    }
    return problems;
  }

  private loadForm(form: Term, span: Span): Problem | undefined {
    const warning = { severity: 'warning', code: 'skipped-lisp', ...placeAt(span) } as const;
    try {
      const shortfall = this.enter((lisp) => {
        lisp.shortfall = undefined;
        lisp.run(form, undefined);
        return lisp.shortfall;
      });
      return shortfall === undefined ? undefined : { ...warning, message: shortfall };
    } catch (error) {
      if (!(error instanceof KmError) || isLimit(error)) throw error;
      // Any answer may depend on a KM file that the form was to load.
      if (error.code === 'file') return error.toProblem(span);
      this.enter((lisp) => spoilDependents(form, span, error, lisp));
      const { fix } = error.details;
      return { ...warning, message: `${error.message} This form of the file was skipped.`, ...(fix && { fix }) };
    }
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
