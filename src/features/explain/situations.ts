import { sym, type Term } from '../../km/index.ts';
import { idleEffects, listedBy } from './effects.ts';
import { isEmpty, stepInto } from './goals.ts';
import { type Inquiry, node, placeOf } from './inquiry.ts';
import type { WhyNode } from './results.ts';
import type { Gap } from './slot-gaps.ts';
import { computationsFor } from './slot-values.ts';
import type { Goal } from './trace.ts';

const MAX_STEPS_BACK = 25;

/** Why a value that held in an earlier situation, or in another one, does not hold in the goal's. Nothing, if it never held. */
export function whyLost(inquiry: Inquiry, goal: Goal, gap: Gap): WhyNode[] {
  const { frame, slot, wanted } = gap;
  if (!inquiry.kb.slotManner(slot).isFluent) return [];
  let after = goal;
  const unmet: WhyNode[] = [];
  for (let steps = 0; steps < MAX_STEPS_BACK; steps++) {
    const step = stepInto(inquiry.kb, after.situation);
    const before = step && inquiry.probeSlot(frame, slot, step.previous);
    if (step === undefined || before === undefined) break;
    const value = before.values?.find((each) => wanted === undefined || inquiry.fits(each, wanted));
    unmet.push(...idleEffects(inquiry, step.action, 'add', slot));
    if (value !== undefined) return [whyDropped(inquiry, { before, after, action: step.action }, gap, value), ...unmet];
    after = before;
  }
  if (unmet.length > 0) return unmet;
  const elsewhere = inquiry
    .factsOf(frame, slot)
    .find(
      ({ situation, values, effect }) =>
        effect === 'add' &&
        situation &&
        ![goal.situation.name, '*Global'].includes(situation.name) &&
        (wanted === undefined ? isEmpty(goal) : inquiry.has(values, wanted)),
    );
  if (elsewhere?.situation === undefined) return [];
  const text = `${inquiry.listed(elsewhere.values)} is stated only in ${inquiry.text(elsewhere.situation)}, which is not seen from here.`;
  return [node(text, elsewhere.span)];
}

interface Change {
  readonly before: Goal;
  readonly after: Goal;
  readonly action: Term | undefined;
}

function whyDropped(inquiry: Inquiry, { before, after, action }: Change, { frame, slot }: Gap, value: Term): WhyNode {
  const had = `It had ${inquiry.text(value)} in ${inquiry.text(before.situation)}`;
  const origin = inquiry.why(before, value);
  const { isInertial, isSingleValued } = inquiry.kb.slotManner(slot);
  const deletion =
    action === undefined ? undefined : listedBy(inquiry, action, sym('del-list'), { frame, slot, value });
  if (action !== undefined && deletion) {
    return node(`the action ${inquiry.text(action)} deleted ${inquiry.text(value)}.`, deletion.span, [
      ...inquiry.why(deletion.goal, deletion.triple),
      ...origin,
    ]);
  }
  if (!isInertial) {
    return node(
      `${had}, but ${slot.name} is not an *Inertial-Fluent, so values do not carry over.`,
      inquiry.declaration(slot, 'fluent-status'),
      origin,
    );
  }
  const [computed = after] = computationsFor(inquiry, { frame, slot, situation: after.situation });
  const refusal = computed.rejections?.find((each) => each.kind === 'constraint' && inquiry.has(each.values, value));
  if (refusal?.kind === 'constraint' && placeOf(refusal.constraint)) {
    return node(
      `${had}, but the constraint ${inquiry.text(refusal.constraint)} keeps that from carrying over.`,
      placeOf(refusal.constraint),
      origin,
    );
  }
  if (isSingleValued && !isEmpty(after)) {
    const text = `${had}, but has room for one value, and ${inquiry.listed(after.values ?? [])} took its place.`;
    return node(text, inquiry.declaration(slot, 'cardinality'), inquiry.why(after));
  }
  const cause =
    action === undefined
      ? `it is ruled out in ${inquiry.text(after.situation)}`
      : `the action ${inquiry.text(action)} ended that`;
  const { inverse } = inquiry.kb.slotManner(slot);
  const successor = inquiry.kb.slotManner(inverse).isSingleValued
    ? inquiry.probeSlot(value, inverse, after.situation)
    : undefined;
  return node(`${had}, but ${cause}.`, undefined, [...inquiry.why(successor), ...origin]);
}
