import { type Problem, placeAt } from '../syntax/problem.ts';
import { List, Sym } from '../syntax/term.ts';
import { comesBeforeSlots } from '../syntax/verbs.ts';
import type { Item } from './item.ts';
import { formBefore } from './top-level-forms.ts';

/** For a `(slot (values))` at the top level: the mistake of the form before it, if that one takes slots. */
export function closedTooEarly(slot: Item): Problem | undefined {
  const { span } = slot;
  const before = span && formBefore(span);
  if (!(span && before?.term instanceof List)) return undefined;
  if (!before.term.items.some((item) => item instanceof Sym && comesBeforeSlots(item.name))) return undefined;
  return {
    severity: 'error',
    code: 'malformed',
    message: 'This form closes too early, which leaves the next slot outside it.',
    fix: 'Move this ) to after the last slot.',
    ...placeAt({ source: span.source, offset: before.end - 1 }),
    related: [{ ...span.source.locate(span.offset), note: 'the slot that is left outside' }],
  };
}
