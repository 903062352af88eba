import { formOf, Sym, type Term, W } from '../../km/index.ts';
import type { Context } from './context.ts';
import { type Fact, type Gap, isEmpty } from './goals.ts';
import { heldOrigin } from './held-origins.ts';
import { absence, node, placeOf } from './nodes.ts';
import type { WhyNode } from './results.ts';
import { idleEffects, listedBy, stepInto, stepsBack } from './situations.ts';
import type { Goal } from './trace.ts';

/** Why a value that held in an earlier situation does not hold in the goal's, or which action failed to add it. */
export function whyLost(context: Context, goal: Goal, gap: Gap): WhyNode[] {
  const { frame, slot, wanted } = gap;
  const { isFluent, isInertial } = context.kb.slotManner(slot);
  if (!isFluent) return [];
  let after = goal;
  const unmet: WhyNode[] = [];
  for (const { previous, action } of stepsBack(context.kb, goal.situation)) {
    const earlier = { frame, slot, situation: previous };
    const before = context.slotBefore(earlier);
    if (before === undefined) break;
    const value = before.values?.find((each) => wanted === undefined || context.fits(each, wanted));
    unmet.push(...idleEffects(context, action, 'add', slot));
    if (value !== undefined) {
      // A rule runs afresh in each situation, so what it gave in another one was never there to be lost.
      const isLost = isInertial || heldOrigin(context, { ...earlier, value }, context.computationOf(before, earlier));
      return isLost ? [whyDropped(context, { ...gap, value }, [before, after], action), ...unmet] : unmet;
    }
    after = before;
  }
  if (unmet.length > 0 || !isInertial || !stepInto(context.kb, after.situation)) return unmet;
  const text = `It has lacked it since ${context.text(after.situation)}, and earlier situations were not searched.`;
  return isEmpty(goal) && wanted === undefined ? [absence(node(text))] : [];
}

/** The action's `del-list` has the value. */
export function deletionOf(context: Context, fact: Fact, action: Sym | undefined): WhyNode | undefined {
  const deletion = action && listedBy(context, action, W.delList, fact);
  if (action === undefined || deletion === undefined) return undefined;
  const text = `the action ${context.text(action)} deleted ${context.text(fact.value)}.`;
  return node(text, deletion.span, context.why(deletion.goal, deletion.triple));
}

function whyDropped(context: Context, fact: Fact, [before, after]: [Goal, Goal], action?: Sym): WhyNode {
  const { frame, slot, value } = fact;
  const had = `It had ${context.text(value)} in ${context.text(before.situation)}`;
  const { isInertial, isSingleValued, inverse } = context.kb.slotManner(slot);
  const origin = (): WhyNode[] => context.why(before, value);
  const deletion = deletionOf(context, fact, action);
  if (deletion) return { ...deletion, children: [...deletion.children, ...origin()] };
  if (!isInertial) {
    const text = `${had}, but ${slot.name} is not an *Inertial-Fluent, so values do not carry over.`;
    return absence(node(text, context.declaration(slot, W.fluentStatus), origin()));
  }
  const [computed = after] = context.computationsOf({ frame, slot, situation: after.situation });
  const refusal = computed.rejections?.find((each) => each.kind === 'constraint' && context.has(each.values, value));
  if (refusal?.kind === 'constraint' && placeOf(refusal.constraint)) {
    const text = `${had}, but the constraint ${context.text(refusal.constraint)} keeps that from carrying over.`;
    return node(text, placeOf(refusal.constraint), origin());
  }
  if (isSingleValued && !isEmpty(after)) {
    const text = `${had}, but has room for one value, and ${context.listed(after.values ?? [])} took its place.`;
    return node(text, context.declaration(slot, W.cardinality), context.why(after));
  }
  const successor = context.kb.slotManner(inverse).isSingleValued
    ? context.probeSlot(value, inverse, after.situation)
    : undefined;
  const [heir] = successor?.values ?? [];
  const effect = action && heir && listedBy(context, action, W.addList, { frame: value, slot: inverse, value: heir });
  const cause =
    action && effect
      ? `the action ${context.text(action)} ended that`
      : `it is ruled out in ${context.text(after.situation)}`;
  return node(`${had}, but ${cause}.`, effect ? effect.span : undefined, [...context.why(successor), ...origin()]);
}

/** `do` and `try-do` leave the result of an action in a situation that they do not enter. */
export function whyNotYet(context: Context, gap: Gap): WhyNode[] {
  const { frame, slot, situation, wanted } = gap;
  if (!context.kb.slotManner(slot).isFluent || situation !== context.kb.situation()) return [];
  return context.kb.storedValues(situation, W.nextSituation).flatMap((link) => {
    const [next, action]: readonly Term[] = formOf(link).elements ?? [link];
    const later = action instanceof Sym && next instanceof Sym ? context.probeSlot(frame, slot, next) : undefined;
    const value = later?.values?.find((each) => wanted === undefined || context.fits(each, wanted));
    const effect = value === undefined ? undefined : listedBy(context, action, W.addList, { ...gap, value });
    if (value === undefined || effect === undefined) return [];
    const text = `the action ${context.text(action)} adds ${context.text(value)} only in the next situation, ${context.text(next)}.`;
    return node(text, effect.span);
  });
}
