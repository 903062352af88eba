import { allowanceFor } from '../syntax/allowances.ts';
import { isLimit, KmError, type Problem, placeAt } from '../syntax/problem.ts';
import type { Span } from '../syntax/source.ts';
import type { Term } from '../syntax/term.ts';
import { asRead, checkReadable } from './border.ts';
import { onlyDefines, spoilDependents } from './failed-form.ts';
import type { Interpreter } from './interpreter.ts';
import { KmRedefinition, LockViolation } from './redefinition.ts';

/** Evaluates one top-level form of a `.lisp` file. Throws only if a limit is met. */
export function loadForm(written: Term, span: Span, lisp: Interpreter): Problem[] {
  const form = asRead(written);
  const place = placeAt(span);
  const problems: Problem[] = [];
  const report = (code: string, severity: Problem['severity'], message: string, fix: string | undefined): void => {
    problems.push({ severity, code, message, ...place, ...(fix && { fix }) });
  };
  const reportRedefinition = ({ message, details }: KmError): void =>
    report('lisp-redefinition', 'error', message, details.fix);
  lisp.loading = {
    allows(redefinition) {
      const isAllowed = allowanceFor(span.source, place.line, 'lisp-redefinition') !== undefined;
      // Whoever loads the file takes out what is allowed, and so knows that the comment is of use.
      if (isAllowed) reportRedefinition(redefinition);
      return isAllowed;
    },
  };
  try {
    checkReadable(form);
    lisp.run(form, undefined);
  } catch (error) {
    if (!(error instanceof KmError) || isLimit(error)) throw error;
    if (error.code === 'file') return [error.toProblem(span)];
    if (error instanceof LockViolation || error instanceof KmRedefinition) reportRedefinition(error);
    else {
      const { message, details } = error;
      if (onlyDefines(form, lisp)) {
        report('skipped-lisp', 'warning', `${message} What this form defines fails when it is used.`, details.fix);
      } else report('skipped-lisp', 'error', `${message} This form of the file was skipped.`, details.fix);
      spoilDependents(form, span, error, lisp);
    }
  } finally {
    lisp.loading = undefined;
  }
  return problems;
}
