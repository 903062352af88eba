import type { Problem } from '../syntax/problem.ts';
import type { ReadForm } from '../syntax/reader.ts';
import type { KbContext } from './findings.ts';
import { walkForm } from './walk-form.ts';

/** Every error that shows in the text of a form, each with its place and its fix. */
export function diagnoseForm(form: ReadForm, context: KbContext): Problem[] {
  const problems: Problem[] = [];
  walkForm(form, context, { problem: (problem) => problems.push(problem) });
  return problems.filter(({ severity }) => severity === 'error');
}
