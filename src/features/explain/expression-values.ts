import { formOf, SLOTS, Sym, sameTerm, type Term } from '../../km/index.ts';
import { whyMember } from './classes.ts';
import { type Context, node } from './context.ts';
import { flowOf, isEmpty, operandGoal, operandValue, pathOf } from './goals.ts';
import type { WhyNode } from './results.ts';
import { whySlotHas } from './slot-values.ts';
import type { Goal } from './trace.ts';

/** How many values or operands are followed, of a goal that has many. */
export const MAX_FOLLOWED = 8;

/** Why an expression has a value: the slots that it read, and the guards that let it through. */
export function whyExpression(context: Context, goal: Goal, value: Term | undefined): WhyNode[] {
  const { expression, children } = goal;
  const values = value === undefined ? (goal.values ?? []).slice(0, MAX_FOLLOWED) : [value];
  const path = pathOf(expression);
  const frame = goal.sources?.frame ?? (goal.readsSlot ? path?.frames : undefined);
  const slot = goal.sources?.slot ?? path?.slot;
  if (frame instanceof Sym && slot) return whySlotHas(context, goal, { frame, slot, values });
  if (path && !(path.frames instanceof Sym)) return whyPath(context, goal, path.frames, value);
  if (path && SLOTS.listsClasses.has(path.slot)) {
    return values.flatMap((each) => whyMember(context, path.frames, each, goal.situation));
  }
  if (path) {
    const text = `${context.subject(path.frames, path.slot, goal.situation)} is ${context.listed(values)}.`;
    return [node(text, context.factsOf(path.frames, path.slot)[0]?.span)];
  }
  const form = formOf(expression);
  const flow = flowOf(form);
  if (flow === 'states') return [];
  if (goal.held !== undefined) return [guard(context, goal), ...context.why(branchOf(goal), value)];
  if (goal.sides) return [comparison(context, goal)];
  if (form.word === 'not') return context.whyNot(children[0]);
  if (form.word === 'or') return context.why(children.at(-1), value);
  if (form.word === 'isa') {
    const className = operandValue(goal, form.className);
    if (className instanceof Sym) return whyMember(context, operandValue(goal, form.frame), className, goal.situation);
  }
  if (form.word === 'includes') return context.why(operandGoal(goal, form.left), operandValue(goal, form.right));
  if (flow === 'unifies') return children.flatMap((child) => (isCheck(child) ? [] : followed(context, child, value)));
  const isQuantifier = form.kind === 'quantifier';
  // A `must` gives only `t`, and a `forall-seq` one sequence.
  const givesEach = form.word === 'forall' || form.word === 'forall2' || (form.body ?? form.test) === undefined;
  if (isQuantifier && givesEach && value === undefined) return values.flatMap((each) => context.why(goal, each));
  const givers = children.filter(
    (child) => flow === 'selects' && value !== undefined && bearsOn(context, child, value),
  );
  if (givers.length > 0) return givers.flatMap((child) => followed(context, child, value));
  const used = isQuantifier ? children.filter((child) => !isEmpty(child)) : children;
  return used.slice(0, MAX_FOLLOWED).flatMap((child) => context.account(child));
}

/** Unifying also classifies, and checks constraints. */
function isCheck({ expression }: Goal): boolean {
  const { word } = formOf(expression);
  return word === 'is' || word === '&?';
}

function bearsOn(context: Context, goal: Goal, value: Term): boolean {
  return !isEmpty(goal) && (context.has(goal.values, value) || context.mentions(goal.expression, value));
}

function followed(context: Context, goal: Goal, value: Term | undefined): WhyNode[] {
  if (isEmpty(goal)) return [];
  return context.why(goal, value !== undefined && context.has(goal.values, value) ? value : undefined);
}

/** `(the slot of frames)`: the frames that gave the value, and then how the path came to them. */
function whyPath(context: Context, goal: Goal, frames: Term, value: Term | undefined): WhyNode[] {
  const start = operandGoal(goal, frames);
  const steps = goal.children.filter((child) => child !== start);
  const givers = steps.filter((step) => value !== undefined && context.has(step.values, value));
  const asked = givers.flatMap((step) => (step.sources || step.readsSlot ? [step] : step.children));
  const holders = asked.filter((step) => value !== undefined && context.has(step.values, value));
  const reached = holders
    .flatMap((step) => pathOf(step.expression)?.frames ?? [])
    .filter((frame) => context.has(start?.values, frame));
  const found =
    givers.length > 0
      ? givers.flatMap((step) => context.why(step, value))
      : steps.slice(0, MAX_FOLLOWED).flatMap((step) => context.account(step));
  const way = reached.length > 0 ? reached.flatMap((frame) => context.why(start, frame)) : context.account(start);
  return [...found, ...way];
}

/** The goal of the branch that an `if` took. */
export function branchOf(goal: Goal): Goal | undefined {
  const branch = formOf(goal.expression)[goal.held ? 'consequent' : 'alternative'];
  return branch === undefined ? undefined : goal.children.findLast(({ expression }) => sameTerm(expression, branch));
}

/** The test of an `if`, with the values that it saw. */
export function guard(context: Context, goal: Goal): WhyNode {
  const { test = goal.expression } = formOf(goal.expression);
  const tested = operandGoal(goal, test);
  const span = tested?.expression.span ?? goal.expression.span;
  if (tested?.sides) return comparison(context, tested, 'guard');
  return node(`the guard ${context.text(test)} is ${goal.held ? 'true' : 'false'}.`, span, context.account(tested));
}

/** A comparison with the values of its sides, and where those came from. */
export function comparison(context: Context, goal: Goal, role = 'test'): WhyNode {
  const { expression, sides: [left, right] = [[], []] } = goal;
  const holds = !isEmpty(goal);
  const form = formOf(expression);
  const seen = goal.children.length === 0 ? '' : `: it compares ${context.listed(left)} with ${context.listed(right)}`;
  const text = `the ${role} ${context.text(expression)} is ${holds ? 'true' : 'false'}${seen}.`;
  const reasons =
    holds || form.word !== '='
      ? goal.children.flatMap((child) => context.account(child))
      : [
          ...surplus(context, operandGoal(goal, form.left), left, right),
          ...surplus(context, operandGoal(goal, form.right), right, left),
        ];
  return node(text, expression.span, reasons);
}

/** Why one side of a false `=` lacks what the other has, and has what the other lacks. */
function surplus(context: Context, side: Goal | undefined, own: readonly Term[], other: readonly Term[]): WhyNode[] {
  const lacked = other.filter((value) => !context.has(own, value));
  const extra = own.filter((value) => !context.has(other, value));
  return context.whyDifferent(side, lacked, extra);
}
