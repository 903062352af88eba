import { BEFORE_SLOTS } from '../syntax/paren-repair.ts';
import { type Problem, placeAt } from '../syntax/problem.ts';
import { type ReadForm, readForms } from '../syntax/reader.ts';
import type { Source } from '../syntax/source.ts';
import { List, Sym } from '../syntax/term.ts';
import type { Item } from './item.ts';

const earlierForms = new WeakMap<Source, Map<number, ReadForm>>();

/** For a `(slot (values))` at the top level: the mistake of the form before it, if that one takes slots. */
export function closedTooEarly(slot: Item): Problem | undefined {
  const { span } = slot;
  const before = span && formsBefore(span.source).get(span.offset);
  if (!(span && before?.term instanceof List)) return undefined;
  if (!before.term.items.some((item) => item instanceof Sym && BEFORE_SLOTS.test(item.name))) return undefined;
  return {
    severity: 'error',
    code: 'malformed',
    message: 'This form closes too early, which leaves the next slot outside it.',
    fix: 'Move this ) to after the last slot.',
    ...placeAt({ source: span.source, offset: before.end - 1 }),
    related: [{ ...span.source.locate(span.offset), note: 'the slot that is left outside' }],
  };
}

/** By the offset of each form, the form before it. */
function formsBefore(source: Source): Map<number, ReadForm> {
  let table = earlierForms.get(source);
  if (table === undefined) {
    const forms = [...readForms(source, () => {})];
    table = new Map(forms.slice(1).map(({ span }, index) => [span.offset, forms[index]]));
    earlierForms.set(source, table);
  }
  return table;
}
