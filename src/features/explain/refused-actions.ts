import { formOf, type Sym, type Term, W } from '../../km/index.ts';
import type { Context } from './context.ts';
import { readsIn, type SlotAt } from './goals.ts';
import { whyRefused } from './refusals.ts';
import type { WhyNode } from './results.ts';
import { stepsBack } from './situations.ts';
import type { Goal } from './trace.ts';

/** The earlier actions that could not be done, and that would have changed a slot which the form reads. */
export function refusedActions(context: Context, root: Goal): WhyNode[] {
  const refused = [...context.trace.refused].filter(([goal]) => goal.order < root.order);
  if (refused.length === 0) return [];
  const reads = readsIn(root).filter(({ at }) => context.kb.slotManner(at.slot).isFluent);
  return refused.flatMap(([goal, action]) => {
    const unchanged = reads.filter(({ at, read }) => isUnchangedSince(context, at, read, goal.situation));
    return unchanged.some(({ at }) => wouldChange(context, action, goal.situation, at))
      ? whyRefused(context, goal)
      : [];
  });
}

function isUnchangedSince(context: Context, at: SlotAt, read: Goal, since: Sym): boolean {
  if (at.situation === since) return true;
  if (!context.kb.slotManner(at.slot).isInertial) return false;
  for (const { previous } of stepsBack(context.kb, at.situation)) {
    const before = context.slotBefore({ ...at, situation: previous });
    if (before === undefined || !context.agree(before, read)) return false;
    if (previous === since) return true;
  }
  return false;
}

function wouldChange(context: Context, action: Term, situation: Sym, { frame, slot }: SlotAt): boolean {
  const { inverse } = context.kb.slotManner(slot);
  const effects = [W.addList, W.delList].flatMap((name) => context.probeSlot(action, name, situation)?.values ?? []);
  return effects.map(formOf).some((form) => {
    if (form.kind !== 'triple') return false;
    return form.slot === slot
      ? context.fits(form.frame, frame)
      : form.slot === inverse && context.mentions(form.value, frame);
  });
}
