import { formOf, SLOTS, Sym, sameTerm, slotAskedBy, subterms, type Term } from '../../../km/index.ts';
import { operandGoal } from '../goals.ts';
import type { Goal } from '../trace.ts';

/** A `(the slot of frames)` in the text of a query, whose frames are known. */
export interface AskedSlot {
  readonly slot: Sym;
  readonly holders: readonly Sym[];
  /** Absent if an error ended it. */
  readonly values?: readonly Term[];
  /** The values are all that one holder has there. */
  readonly isWhole: boolean;
  /** They are the query's answer, or the left side of its `=`. */
  readonly isAnswer: boolean;
}

/** The goals of the expressions that the query spells out, by their positions in its text. The outermost come first. */
export function goalsOfQuery(root: Goal | undefined): Map<number, Goal> {
  const found = new Map<number, Goal>();
  const visit = (goal: Goal, start: number): void => {
    found.set(start, goal);
    const terms = subterms([goal.expression]);
    for (const child of goal.children) {
      const position = terms.findIndex(
        (term, index) => index > 0 && !found.has(start + index) && sameTerm(term, child.expression),
      );
      if (position > 0) visit(child, start + position);
    }
  };
  if (root) visit(root, 0);
  return found;
}

export function askedSlots(goals: readonly Goal[]): AskedSlot[] {
  const answer = goals.length > 0 ? answerGoal(goals[0]) : undefined;
  return goals.flatMap((goal): AskedSlot[] => {
    const slot = slotAskedBy(goal.expression);
    if (slot === undefined || isOfValues(slot)) return [];
    const form = formOf(goal.expression);
    const frames = form.frames instanceof Sym ? [form.frames] : (operandGoal(goal, form.frames)?.values ?? []);
    const holders = frames.filter((frame) => frame instanceof Sym);
    const isWhole = frames.length === 1 && form.slot === slot && form.className === undefined;
    return holders.length > 0 ? [{ slot, holders, values: goal.values, isWhole, isAnswer: goal === answer }] : [];
  });
}

/** The goal that an `in-situation` or the left side of an `=` leaves the answer to. */
export function answerGoal(goal: Goal): Goal {
  const form = formOf(goal.expression);
  const isInSituation = form.word === 'in-situation' || form.word === 'in-theory';
  const inner = operandGoal(goal, isInSituation ? form.body : form.word === '=' ? form.left : undefined);
  return inner ? answerGoal(inner) : goal;
}

/** It is computed from the values that it is given, and no frame has it. */
function isOfValues(slot: Sym): boolean {
  return [SLOTS.aggregate, SLOTS.packing, SLOTS.ofCollection].some((slots) => slots.has(slot));
}
