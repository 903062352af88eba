import { groupBy } from '../../common/collections.ts';
import type { SlotTypes } from '../../index/index.ts';
import { type Rule, SLOTS, type Sym, W } from '../../km/index.ts';

/** A class's own rules for one slot. The four lists of an action are one group, whose slot is `pcs-list`. */
export interface RuleGroup {
  readonly className: Sym;
  readonly slot: Sym;
  readonly rules: readonly Rule[];
}

/** The slot of the group that a rule for this one is in. */
export function groupSlotOf(slot: Sym): Sym {
  return SLOTS.actionList.has(slot) ? W.pcsList : slot;
}

/** Those that give values, in the order of the KB. */
export function ruleGroupsOf({ vocabulary, usage }: SlotTypes): RuleGroup[] {
  const rules = vocabulary.rules.filter((rule) => rule.kind === 'every' && usage.roleOf(rule) !== 'limits');
  const groups = groupBy(rules, ({ frame, slot }) => `${frame.name} ${groupSlotOf(slot).name}`);
  return [...groups.values()].map((own) => ({ className: own[0].frame, slot: groupSlotOf(own[0].slot), rules: own }));
}
