import type { Condition, SlotTypes } from '../../../index/index.ts';
import { formOf, infix, kindOf, List, type Rule, Sym, slotQuery, sym, type Term, W } from '../../../km/index.ts';
import { Guards } from './guards.ts';

/** Where an action's preconditions are at odds. */
export interface Contradiction {
  /** The one to mend, or the rule that it asks, if that alone can never hold. */
  readonly rule: Rule;
  readonly others: readonly Rule[];
}

export function preconditionsOf(className: Sym, { usage, vocabulary }: SlotTypes): Rule[] {
  const rules = [W.pcsList, W.ncsList].flatMap((slot) => usage.rulesFor(slot));
  return rules.filter(
    ({ kind, frame, slot }) =>
      kind === 'every' &&
      (vocabulary.mannerOf(slot).overrides ? frame === className : vocabulary.isUnder(className, frame)),
  );
}

/** Undefined unless the text shows that the action's preconditions can never all be met. */
export function contradictionIn(className: Sym, types: SlotTypes): Contradiction | undefined {
  const guards = new Guards(types, className);
  const rules = preconditionsOf(className, types);
  const canHold = (some: readonly Rule[]): boolean =>
    guards.canAllHold(some.flatMap((rule) => conditionOf(rule, types)));
  if (canHold(rules)) return undefined;
  // Each that the contradiction does not need is dropped.
  const needed = rules.reduce((kept, rule) => {
    const rest = kept.filter((each) => each !== rule);
    return canHold(rest) ? kept : rest;
  }, rules);
  const asked = needed.flatMap((rule) => ruleAskedBy(rule, guards) ?? []);
  const own = needed.filter(({ frame }) => frame === className);
  const candidates = own.length > 0 ? own : needed;
  const plain = candidates.findLast((rule) => ruleAskedBy(rule, guards) === undefined);
  const rule = plain ?? asked.at(0) ?? candidates[0];
  return { rule, others: [...needed, ...asked].filter((each) => each !== rule) };
}

/** For `(:triple Self in-order t)`, the rule that works out `in-order`. */
export function ruleAskedBy({ expression }: Rule, guards: Guards): Rule | undefined {
  const { frame, slot } = formOf(expression);
  return frame !== undefined && slot instanceof Sym ? guards.ruleFor(slotQuery(slot, frame)) : undefined;
}

function conditionOf({ slot: list, expression }: Rule, { vocabulary }: SlotTypes): Condition[] {
  const { kind, frame, slot, value } = formOf(expression);
  if (kind !== 'triple' || !(slot instanceof Sym)) return [];
  const holds = list === W.pcsList;
  if (slot === W.less || slot === W.greater) return [{ test: infix(frame, slot, value), holds }];
  if (value === W.star || (value instanceof List && kindOf(value) !== 'path')) return [];
  const path = slotQuery(slot, frame);
  const relation = sym(vocabulary.mannerOf(slot).isSingleValued ? '=' : 'includes');
  const test: Term = infix(path, relation, value);
  return holds && !(value instanceof List) ? [test, path].map((each) => ({ test: each, holds })) : [{ test, holds }];
}
