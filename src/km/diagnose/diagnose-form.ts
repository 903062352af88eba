import { Item } from '../grammar/item.ts';
import type { Node, Place } from '../grammar/walk.ts';
import { isError, type Problem } from '../syntax/problem.ts';
import type { ReadForm } from '../syntax/reader.ts';
import type { Span } from '../syntax/source.ts';
import { TermReader } from '../syntax/term-reader.ts';
import { checkForm } from './check-form.ts';
import type { KbContext } from './site.ts';
import { formAround } from './top-level-forms.ts';

/** Every error that shows in the text of a form, each with its place and its fix. */
export function diagnoseForm(form: ReadForm, context: KbContext): Problem[] {
  return checkForm(Item.of(form), { context }).filter(isError);
}

/** The fix for an expression that turned out, as it ran, to match no form. It is read again as it was written. */
export function fixAt(span: Span, context: KbContext): string | undefined {
  const term = new TermReader(span.source, {}, span.offset).read();
  if (term === undefined) return undefined;
  const problems = checkForm(Item.of({ term }), { context }, placeOf(span, context));
  return problems.find(({ code }) => code === 'unknown-form')?.fix;
}

/** What mends a list among the values of a slot would break one anywhere else. */
function placeOf(span: Span, context: KbContext): Place {
  const form = formAround(span);
  let found: Place = { role: 'condition' };
  const visitor = (node: Node): void => {
    if (node.form.kind === 'unknown' && !node.isQuoted && node.item.span?.offset === span.offset) found = node;
  };
  if (form) checkForm(Item.of(form), { context, visitor });
  return found;
}
