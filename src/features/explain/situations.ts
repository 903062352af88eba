// The steps from one situation to the next, and the lists of the actions that made them.
import { type Form, formOf, type KbView, type List, Sym, subterms, type Term, W } from '../../km/index.ts';
import type { Context } from './context.ts';
import { isEmpty, sourceGoal, subtree } from './goals.ts';
import { node, placeOf } from './nodes.ts';
import type { WhyNode } from './results.ts';
import { type Computation, type Goal, sourcesOf } from './trace.ts';

const MAX_STEPS_BACK = 200;

/** The situation before another, and the action that led from it. */
export interface Step {
  readonly previous: Sym;
  readonly action: Sym | undefined;
}

/** The last step first. */
export function stepsBack(kb: KbView, situation: Sym): Step[] {
  const steps: Step[] = [];
  for (let step = stepInto(kb, situation); step && steps.length < MAX_STEPS_BACK; step = stepInto(kb, step.previous)) {
    steps.push(step);
  }
  return steps;
}

export function stepInto(kb: KbView, situation: Sym): Step | undefined {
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
    const written = [...subtree(goal)].find(
      ({ expression, values }) =>
        expression.span && formOf(expression).kind === 'triple' && context.has(values, triple),
    );
    return { goal, triple, span: written?.expression.span ?? placeOf(source ?? triple) };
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
