import { type Term, W } from '../../km/index.ts';
import { type Context, node, placeOf } from './context.ts';
import { idleEffects, listedBy } from './effects.ts';
import { isEmpty, stepInto } from './goals.ts';
import type { WhyNode } from './results.ts';
import type { Gap } from './slot-gaps.ts';
import { computationsFor } from './slot-values.ts';
import type { Goal } from './trace.ts';

const MAX_STEPS_BACK = 25;

/** Why a value that held in an earlier situation, or in another one, does not hold in the goal's. Nothing, if it never held. */
export function whyLost(context: Context, goal: Goal, gap: Gap): WhyNode[] {
  const { frame, slot, wanted } = gap;
  if (!context.kb.slotManner(slot).isFluent) return [];
  let after = goal;
  const unmet: WhyNode[] = [];
  for (let steps = 0; steps < MAX_STEPS_BACK; steps++) {
    const step = stepInto(context.kb, after.situation);
    const before = step && context.probeSlot(frame, slot, step.previous);
    if (step === undefined || before === undefined) break;
    const value = before.values?.find((each) => wanted === undefined || context.fits(each, wanted));
    unmet.push(...idleEffects(context, step.action, 'add', slot));
    if (value !== undefined) return [whyDropped(context, { before, after, action: step.action }, gap, value), ...unmet];
    after = before;
  }
  if (unmet.length > 0) return unmet;
  const elsewhere = context
    .factsOf(frame, slot)
    .find(
      ({ situation, values, effect }) =>
        effect === 'add' &&
        situation &&
        ![goal.situation, W.Global].includes(situation) &&
        (wanted === undefined ? isEmpty(goal) : context.has(values, wanted)),
    );
  if (elsewhere?.situation === undefined) return [];
  const text = `${context.listed(elsewhere.values)} is stated only in ${context.text(elsewhere.situation)}, which is not seen from here.`;
  return [node(text, elsewhere.span)];
}

interface Change {
  readonly before: Goal;
  readonly after: Goal;
  readonly action: Term | undefined;
}

function whyDropped(context: Context, { before, after, action }: Change, { frame, slot }: Gap, value: Term): WhyNode {
  const had = `It had ${context.text(value)} in ${context.text(before.situation)}`;
  const origin = context.why(before, value);
  const { isInertial, isSingleValued, inverse } = context.kb.slotManner(slot);
  const deletion = action === undefined ? undefined : listedBy(context, action, W.delList, { frame, slot, value });
  if (action !== undefined && deletion) {
    const reasons = [...context.why(deletion.goal, deletion.triple), ...origin];
    return node(`the action ${context.text(action)} deleted ${context.text(value)}.`, deletion.span, reasons);
  }
  if (!isInertial) {
    const text = `${had}, but ${slot.name} is not an *Inertial-Fluent, so values do not carry over.`;
    return node(text, context.declaration(slot, W.fluentStatus), origin);
  }
  const [computed = after] = computationsFor(context, { frame, slot, situation: after.situation });
  const refusal = computed.rejections?.find((each) => each.kind === 'constraint' && context.has(each.values, value));
  if (refusal?.kind === 'constraint' && placeOf(refusal.constraint)) {
    const text = `${had}, but the constraint ${context.text(refusal.constraint)} keeps that from carrying over.`;
    return node(text, placeOf(refusal.constraint), origin);
  }
  if (isSingleValued && !isEmpty(after)) {
    const text = `${had}, but has room for one value, and ${context.listed(after.values ?? [])} took its place.`;
    return node(text, context.declaration(slot, W.cardinality), context.why(after));
  }
  const cause =
    action === undefined
      ? `it is ruled out in ${context.text(after.situation)}`
      : `the action ${context.text(action)} ended that`;
  const successor = context.kb.slotManner(inverse).isSingleValued
    ? context.probeSlot(value, inverse, after.situation)
    : undefined;
  return node(`${had}, but ${cause}.`, undefined, [...context.why(successor), ...origin]);
}
