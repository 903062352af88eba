import { getOrMake, partitionPoint } from '../../common/collections.ts';
import type { Item } from '../grammar/item.ts';
import { type Problem, placeAt } from '../syntax/problem.ts';
import { type ReadForm, readForms } from '../syntax/reader.ts';
import type { Source, Span } from '../syntax/source.ts';
import { List, Sym } from '../syntax/term.ts';
import { comesBeforeSlots } from '../syntax/verbs.ts';

// Finds the forms near a place, by reading its source again. Only mistakes ask, so a sound KB never pays for it.

const formsBySource = new WeakMap<Source, readonly ReadForm[]>();

export function formAround(span: Span): ReadForm | undefined {
  const { next } = formsBeside(span);
  return next && next.span.offset <= span.offset ? next : undefined;
}

/** The last form that has ended by the place, and the one after it. */
function formsBeside({ source, offset }: Span): { before?: ReadForm; next?: ReadForm } {
  const forms = getOrMake(formsBySource, source, () => [...readForms(source, () => {})]);
  const ended = partitionPoint(forms, ({ span }) => span.end <= offset);
  return { before: forms[ended - 1], next: forms[ended] };
}

/** For a `(slot (values))` at the top level: the mistake of the form before it, if that one takes slots. */
export function closedTooEarly(slot: Item): Problem | undefined {
  const { span } = slot;
  const before = span && formsBeside(span).before;
  if (!(span && before?.term instanceof List)) return undefined;
  if (!before.term.items.some((item) => item instanceof Sym && comesBeforeSlots(item.name))) return undefined;
  return {
    severity: 'error',
    code: 'malformed',
    message: 'This form closes too early, which leaves the next slot outside it.',
    fix: 'Move this ) to after the last slot.',
    ...placeAt({ source: span.source, offset: before.span.end - 1 }),
    related: [{ ...span.source.locate(span.offset), note: 'the slot that is left outside' }],
  };
}
