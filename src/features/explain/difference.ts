import type { Term } from '../../km/index.ts';
import { whyNotDescribed } from './classes.ts';
import { MAX_FOLLOWED } from './expression-values.ts';
import { descriptionOf, isEmpty } from './goals.ts';
import { type Inquiry, node } from './inquiry.ts';
import type { WhyNode } from './results.ts';
import type { Goal } from './trace.ts';

const MAX_LACKED = 3;

/** Why a goal lacks some values and has others. If nothing came near those that it lacks, what it has must speak for it. */
export function whyDifferent(inquiry: Inquiry, goal: Goal, lacked: readonly Term[], extra: readonly Term[]): WhyNode[] {
  if (isEmpty(goal)) return inquiry.whyNot(goal, lacked[0]);
  const absences = lacked.slice(0, MAX_LACKED).flatMap((wanted) => {
    const description = descriptionOf(wanted);
    if (description === undefined || description.pairs.length === 0) return inquiry.whyNot(goal, wanted);
    const kin = (extra.length > 0 ? extra : (goal.values ?? [])).find((value) =>
      inquiry.isa(value, description.className),
    );
    return kin === undefined ? inquiry.whyNot(goal, wanted) : whyNotDescribed(inquiry, kin, wanted, goal.situation);
  });
  const presences = extra.slice(0, MAX_FOLLOWED).flatMap((value) => inquiry.why(goal, value));
  const found = [...absences, ...presences];
  if (found.length > 0 || lacked.length === 0) return found;
  const text = `No rule or fact gives ${inquiry.listed(lacked)}: ${inquiry.text(goal.expression)} has only ${inquiry.listed(goal.values ?? [])}.`;
  return [node(text, goal.expression.span, inquiry.why(goal))];
}
