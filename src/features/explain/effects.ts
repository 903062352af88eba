import { itemsOf, type List, Sym, sym, type Term } from '../../km/index.ts';
import { hasTriple, isEmpty, sourceGoal } from './goals.ts';
import { type Inquiry, node, placeOf } from './inquiry.ts';
import type { WhyNode } from './results.ts';
import type { Computation, Goal } from './trace.ts';

// What the lists of an action said, when it was done.

/** Newest first. The list of an action that was done before the trace began is computed again, in the situation that it was done in. */
function listsOf(inquiry: Inquiry, action: Sym, listName: Sym): Computation[] {
  const watched = inquiry.trace.computationsOf(action, listName);
  const [link] = inquiry.kb.storedValues(action, sym('before-situation'));
  const situation = link instanceof Sym ? link : itemsOf(link)[1];
  if (watched.length > 0 || !(situation instanceof Sym)) return watched;
  const again = inquiry.recompute(action, listName, situation);
  return again ? [again] : [];
}

/** The triple about this fact, or its inverse, on one of an action's lists. */
export function listedBy(
  inquiry: Inquiry,
  action: Term,
  listName: Sym,
  { frame, slot, value }: { frame: Term; slot: Sym; value: Term },
): { goal: Goal; triple: Term; span: List['span'] } | undefined {
  const { inverse } = inquiry.kb.slotManner(slot);
  const says = (triple: Term, subject: Term, name: Sym, object: Term): boolean => {
    const [, first, second, third] = itemsOf(triple);
    return second === name && inquiry.fits(first, subject) && inquiry.mentions(third, object);
  };
  for (const goal of action instanceof Sym ? listsOf(inquiry, action, listName) : []) {
    const triple = goal.values?.find((each) => says(each, frame, slot, value) || says(each, value, inverse, frame));
    if (triple === undefined) continue;
    const source = [...goal.sources.inherited, ...goal.sources.own].find(
      (each) => inquiry.has(sourceGoal(goal, each)?.values, triple) || inquiry.fits(each, triple),
    );
    return { goal, triple, span: source === undefined ? undefined : placeOf(source) };
  }
  return undefined;
}

/** The action's rules that would add to the slot, or delete from it, and that gave nothing. */
export function idleEffects(inquiry: Inquiry, action: Sym | undefined, effect: 'add' | 'delete', slot: Sym): WhyNode[] {
  const listName = sym(effect === 'add' ? 'add-list' : 'del-list');
  const effects = action && listsOf(inquiry, action, listName).at(-1);
  if (action === undefined || effects === undefined) return [];
  const { own, inherited } = effects.sources;
  const slots = [slot, inquiry.kb.slotManner(slot).inverse];
  return [...own, ...inherited].flatMap((source) => {
    const goal = sourceGoal(effects, source);
    if (goal === undefined || !isEmpty(goal) || !hasTriple(source, slots)) return [];
    return [node(`the action ${inquiry.text(action)} did not ${effect} it.`, placeOf(source), inquiry.whyNot(goal))];
  });
}
