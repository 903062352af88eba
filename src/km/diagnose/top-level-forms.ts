import { getOrMake } from '../../common/collections.ts';
import type { Item } from '../grammar/item.ts';
import { type Problem, placeAt } from '../syntax/problem.ts';
import { type ReadForm, readForms } from '../syntax/reader.ts';
import type { Source, Span } from '../syntax/source.ts';
import { List, Sym } from '../syntax/term.ts';
import { comesBeforeSlots } from '../syntax/verbs.ts';

// Finds the forms near a place, by reading its source again. Only mistakes ask, so a sound KB never pays for it.

const formsBySource = new WeakMap<Source, readonly ReadForm[]>();

export function formAround({ source, offset }: Span): ReadForm | undefined {
  const forms = formsIn(source);
  const form: ReadForm | undefined = forms[countEndedBy(forms, offset)];
  return form && form.span.offset <= offset ? form : undefined;
}

function formBefore({ source, offset }: Span): ReadForm | undefined {
  const forms = formsIn(source);
  return forms[countEndedBy(forms, offset) - 1];
}

function formsIn(source: Source): readonly ReadForm[] {
  return getOrMake(formsBySource, source, () => [...readForms(source, () => {})]);
}

function countEndedBy(forms: readonly ReadForm[], offset: number): number {
  let low = 0;
  let high = forms.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (forms[middle].span.end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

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
    ...placeAt({ source: span.source, offset: before.span.end - 1 }),
    related: [{ ...span.source.locate(span.offset), note: 'the slot that is left outside' }],
  };
}
