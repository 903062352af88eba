import { isError, type Problem } from '../syntax/problem.ts';
import type { ReadForm } from '../syntax/reader.ts';
import type { Span } from '../syntax/source.ts';
import { TermReader } from '../syntax/term-reader.ts';
import type { KbContext, Position } from './findings.ts';
import type { Item } from './item.ts';
import { formAround } from './top-level-forms.ts';
import { walkForm } from './walk-form.ts';

/** Every error that shows in the text of a form, each with its place and its fix. */
export function diagnoseForm(form: ReadForm, context: KbContext): Problem[] {
  const problems: Problem[] = [];
  walkForm(form, context, { problem: (problem) => problems.push(problem) });
  return problems.filter(isError);
}

/** The fix for an expression that turned out, as it ran, to match no form. It is read again as it was written. */
export function fixAt(span: Span, context: KbContext): string | undefined {
  const reader = new TermReader(span.source, {}, span.offset);
  const term = reader.read();
  if (term === undefined) return undefined;
  const problems: Problem[] = [];
  const findings = { problem: (problem: Problem) => problems.push(problem) };
  walkForm({ term, span }, context, findings, positionOf(span, context));
  return problems.find(({ code }) => code === 'unknown-form')?.fix;
}

/** What mends a list among the values of a slot would break one anywhere else. */
function positionOf(span: Span, context: KbContext): Position {
  const form = formAround(span);
  let found: Position = 'inner';
  const unmatched = (whole: Item, position: Position): void => {
    if (whole.span?.offset === span.offset) found = position;
  };
  if (form) walkForm(form, context, { problem: () => {}, unmatched });
  return found;
}
