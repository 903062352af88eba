import type { Form } from '../grammar/form.ts';
import { formOfItems, type Item } from '../grammar/item.ts';
import { Sym } from '../syntax/term.ts';
import type { KbContext } from './site.ts';

/** True if a list of these items would be a form of KM. */
export function isForm(items: readonly Item[], context: KbContext): boolean {
  const form = formOfItems(items);
  return form.kind !== 'atom' && form.kind !== 'unknown' && !endsInMistake(form, context);
}

/** True for a chain such as `(x and y z)`, whose rest is no expression. */
export function endsInMistake({ parts }: Form<Item>, context: KbContext): boolean {
  const last = parts.at(-1)?.value;
  if (!last?.isBare) return false;
  const items = last.children();
  const operator = items[1].term;
  return !(items.length === 3 && operator instanceof Sym && context.isOperator?.(operator)) && !isForm(items, context);
}
