import type { Term } from '../../km/index.ts';
import { whyNotDescribed } from './classes.ts';
import { type Context, node } from './context.ts';
import { MAX_FOLLOWED } from './expression-values.ts';
import { describedBy, isEmpty } from './goals.ts';
import type { WhyNode } from './results.ts';
import type { Goal } from './trace.ts';

const MAX_LACKED = 3;

/** Why a goal lacks some values and has others. If nothing came near those that it lacks, what it has must speak for it. */
export function whyDifferent(context: Context, goal: Goal, lacked: readonly Term[], extra: readonly Term[]): WhyNode[] {
  if (isEmpty(goal)) return context.whyNot(goal, lacked[0]);
  const absences = lacked.slice(0, MAX_LACKED).flatMap((wanted) => {
    const description = describedBy(wanted);
    if (description === undefined || description.fillers.length === 0) return context.whyNot(goal, wanted);
    const kin = (extra.length > 0 ? extra : (goal.values ?? [])).find((value) =>
      context.isa(value, description.className),
    );
    return kin === undefined ? context.whyNot(goal, wanted) : whyNotDescribed(context, kin, wanted, goal.situation);
  });
  const presences = extra.slice(0, MAX_FOLLOWED).flatMap((value) => context.why(goal, value));
  const found = [...absences, ...presences];
  if (found.length > 0 || lacked.length === 0) return found;
  const text = `No rule or fact gives ${context.listed(lacked)}: ${context.text(goal.expression)} has only ${context.listed(goal.values ?? [])}.`;
  return [node(text, goal.expression.span, context.why(goal))];
}
