// Finds the forms near a place, by reading its source again. Only mistakes ask, so a sound KB never pays for it.
import { type ReadForm, readForms } from '../syntax/reader.ts';
import type { Source, Span } from '../syntax/source.ts';

const formsBySource = new WeakMap<Source, readonly ReadForm[]>();

export function formAround({ source, offset }: Span): ReadForm | undefined {
  const forms = formsIn(source);
  const form: ReadForm | undefined = forms[countEndedBy(forms, offset)];
  return form && form.span.offset <= offset ? form : undefined;
}

export function formBefore({ source, offset }: Span): ReadForm | undefined {
  const forms = formsIn(source);
  return forms[countEndedBy(forms, offset) - 1];
}

function formsIn(source: Source): readonly ReadForm[] {
  const forms = formsBySource.get(source) ?? [...readForms(source, () => {})];
  formsBySource.set(source, forms);
  return forms;
}

function countEndedBy(forms: readonly ReadForm[], offset: number): number {
  let low = 0;
  let high = forms.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (forms[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
