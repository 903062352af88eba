import { allowanceFor, allowancesIn, unusedAllowanceWarning } from '../syntax/allowances.ts';
import { isLimit, KmError, type Problem, type ProblemCode, placeAt } from '../syntax/problem.ts';
import { readForms } from '../syntax/reader.ts';
import type { Source, Span } from '../syntax/source.ts';
import type { Term } from '../syntax/term.ts';
import { onlyDefines, poisonDependents } from './failed-form.ts';
import type { Interpreter } from './interpreter.ts';
import { asRead, checkReadable } from './marshaller.ts';
import { KmRedefinition, LockViolation } from './redefinition.ts';

const REDEFINITION = 'lisp-redefinition';

/** Evaluates a `.lisp` file, each form inside `enter`. Throws only if a limit is met. */
export function loadLispFile(
  source: Source,
  enter: (span: Span, load: (lisp: Interpreter) => Problem[]) => Problem[],
): Problem[] {
  const problems: Problem[] = [];
  const unused = new Set(allowancesIn(source).filter(({ code }) => code === REDEFINITION));
  for (const { term, span } of readForms(source, (problem) => problems.push(problem), { foldCase: true })) {
    const allowsRedefinition = (): boolean => {
      const allowance = allowanceFor(source, source.locate(span.offset).line, REDEFINITION);
      if (allowance) unused.delete(allowance);
      return allowance !== undefined;
    };
    problems.push(...enter(span, (lisp) => loadForm(term, span, lisp, allowsRedefinition)));
  }
  return [...problems, ...[...unused].map(unusedAllowanceWarning)];
}

function loadForm(written: Term, span: Span, lisp: Interpreter, allowsRedefinition: () => boolean): Problem[] {
  const form = asRead(written);
  lisp.loading = { allowsRedefinition };
  try {
    checkReadable(form);
    lisp.run(form, undefined);
    return [];
  } catch (error) {
    if (!(error instanceof KmError) || isLimit(error)) throw error;
    if (error.code === 'file') return [error.toProblem(span)];
    const { fix } = error.details;
    const problem = (code: ProblemCode, severity: Problem['severity'], message: string): Problem[] => [
      { severity, code, message, ...placeAt(span), ...(fix && { fix }) },
    ];
    if (error instanceof LockViolation || error instanceof KmRedefinition) {
      return problem(REDEFINITION, 'error', error.message);
    }
    const isHarmless = onlyDefines(form, lisp);
    poisonDependents(form, span, error, lisp);
    return isHarmless
      ? problem('skipped-lisp', 'warning', `${error.message} What this form defines fails when it is used.`)
      : problem('skipped-lisp', 'error', `${error.message} This form of the file was skipped.`);
  } finally {
    lisp.loading = undefined;
  }
}
