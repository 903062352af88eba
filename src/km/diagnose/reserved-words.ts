import type { Role } from '../grammar/forms.ts';
import type { Item } from '../grammar/item.ts';
import { W } from '../terms/words.ts';
import type { Site } from './site.ts';

const USES: Partial<Record<Role, string>> = {
  expression: 'a name',
  condition: 'a name',
  value: 'a value',
  class: 'a class',
  slot: 'a slot',
};

/** Reports a reserved word that stands where a name belongs. A path may ask for any slot, as in `(the append of …)`. */
export function checkNotReserved(item: Item, site: Site): void {
  const { role, part } = site.place;
  const use = part === 'slot' ? undefined : USES[role];
  if (use === undefined || !site.isReserved(item)) return;
  const [message, fix] = wording(item, use, site);
  site.error(item, 'reserved-word', message, fix);
}

function wording({ name, term }: Item, use: string, site: Site): [message: string, fix: string] {
  if (site.isTop) {
    const fix = 'Put parentheses around the whole form. If this is a comment, start it with ;.';
    return [`${name} is a reserved word of KM, and stands outside any form.`, fix];
  }
  if (term === W.It || term === W.It2) {
    const kin = term === W.It ? 'forall, allof, oneof' : 'forall2, allof2, oneof2';
    const fix = 'Write Self for the frame that holds the rule, or put the expression inside a forall.';
    return [`${name} means something only inside ${kin} and their kin.`, fix];
  }
  const message = `${name} is a reserved word of KM, so it cannot be ${use}.`;
  const { role } = site.place;
  if (role === 'slot' && term === W.isa)
    return [message, 'Write superclasses for a class, or instance-of for an instance.'];
  const example = role === 'slot' ? `${name}-slot` : role === 'value' ? `*${name}` : `${name}-word`;
  return [message, `Rename it${/^[a-z]/i.test(name) ? `, for example to ${example}` : ''}.`];
}
