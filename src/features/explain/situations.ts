// How values come and go from one situation to the next, and what the lists of an action had to do with it.
import { type Form, formOf, type KbView, type List, Sym, subterms, type Term, W } from '../../km/index.ts';
import { type Context, node, placeOf } from './context.ts';
import { isEmpty, sourceGoal } from './goals.ts';
import type { WhyNode } from './results.ts';
import type { Gap } from './slot-gaps.ts';
import { type Computation, type Goal, sourcesOf } from './trace.ts';

const MAX_STEPS_BACK = 25;

/** The situation before this one, and the action that led from it. */
export function stepInto(kb: KbView, situation: Sym): { previous: Sym; action: Sym | undefined } | undefined {
  const [link] = kb.storedValues(situation, W.prevSituation);
  const [previous, action] = formOf(link).elements ?? [link];
  return previous instanceof Sym ? { previous, action: action instanceof Sym ? action : undefined } : undefined;
}

/** Newest first. The list of an action that was done before the trace began is computed again, in the situation that it was done in. */
function listsOf(context: Context, action: Sym, listName: Sym): Computation[] {
  const watched = context.trace.computationsOf(action, listName);
  const [link] = context.kb.storedValues(action, W.beforeSituation);
  const [situation] = formOf(link).elements ?? [link];
  if (watched.length > 0 || !(situation instanceof Sym)) return watched;
  const again = context.recompute({ frame: action, slot: listName, situation });
  return again ? [again] : [];
}

/** The triple about this fact, or its inverse, on one of an action's lists. */
export function listedBy(
  context: Context,
  action: Term,
  listName: Sym,
  { frame, slot, value }: Record<'frame' | 'slot' | 'value', Term>,
): { goal: Goal; triple: Term; span: List['span'] } | undefined {
  if (!(action instanceof Sym && slot instanceof Sym)) return undefined;
  const { inverse } = context.kb.slotManner(slot);
  const says = (triple: Term, subject: Term, name: Sym, object: Term): boolean => {
    const form = formOf(triple);
    if (form.kind !== 'triple' || form.slot !== name) return false;
    return context.fits(form.frame, subject) && context.mentions(form.value, object);
  };
  for (const goal of listsOf(context, action, listName)) {
    const triple = goal.values?.find((each) => says(each, frame, slot, value) || says(each, value, inverse, frame));
    if (triple === undefined) continue;
    const source = [...goal.sources.inherited, ...goal.sources.own].find(
      (each) => context.has(sourceGoal(goal, each)?.values, triple) || context.fits(each, triple),
    );
    return { goal, triple, span: source === undefined ? undefined : placeOf(source) };
  }
  return undefined;
}

/** The action's rules that would add to the slot, or delete from it, and that gave nothing. */
export function idleEffects(context: Context, action: Sym | undefined, effect: 'add' | 'delete', slot: Sym): WhyNode[] {
  const listName = effect === 'add' ? W.addList : W.delList;
  const effects = action && listsOf(context, action, listName).at(-1);
  if (action === undefined || effects === undefined) return [];
  const slots: Term[] = [slot, context.kb.slotManner(slot).inverse];
  const isOnSlot = (form: Form): boolean => form.kind === 'triple' && slots.includes(form.slot);
  return sourcesOf(effects).flatMap((source) => {
    const goal = sourceGoal(effects, source);
    if (!isEmpty(goal) || !subterms([source]).map(formOf).some(isOnSlot)) return [];
    return [node(`the action ${context.text(action)} did not ${effect} it.`, placeOf(source), context.whyNot(goal))];
  });
}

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
    if (value !== undefined) return [whyDropped(context, gap, value, [before, after], step.action), ...unmet];
    after = before;
  }
  if (unmet.length > 0) return unmet;
  const elsewhere = context.factsOf(frame, slot).find(({ situation, values, effect }) => {
    const isSeen = [undefined, goal.situation, W.Global].includes(situation);
    return effect === 'add' && !isSeen && (wanted === undefined ? isEmpty(goal) : context.has(values, wanted));
  });
  if (elsewhere?.situation === undefined) return [];
  const text = `${context.listed(elsewhere.values)} is stated only in ${context.text(elsewhere.situation)}, which is not seen from here.`;
  return [node(text, elsewhere.span)];
}

function whyDropped(context: Context, gap: Gap, value: Term, [before, after]: [Goal, Goal], action?: Sym): WhyNode {
  const { frame, slot } = gap;
  const had = `It had ${context.text(value)} in ${context.text(before.situation)}`;
  const origin = context.why(before, value);
  const { isInertial, isSingleValued, inverse } = context.kb.slotManner(slot);
  const deletion = action && listedBy(context, action, W.delList, { frame, slot, value });
  if (action !== undefined && deletion) {
    const reasons = [...context.why(deletion.goal, deletion.triple), ...origin];
    return node(`the action ${context.text(action)} deleted ${context.text(value)}.`, deletion.span, reasons);
  }
  if (!isInertial) {
    const text = `${had}, but ${slot.name} is not an *Inertial-Fluent, so values do not carry over.`;
    return node(text, context.declaration(slot, W.fluentStatus), origin);
  }
  const [computed = after] = context.computationsOf({ frame, slot, situation: after.situation });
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
