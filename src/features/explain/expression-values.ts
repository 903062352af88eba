import { formOf, SLOTS, Sym, sameTerm, type Term } from '../../km/index.ts';
import { whyMember } from './classes.ts';
import type { Context } from './context.ts';
import { flowOf, isEmpty, operandGoal, operandValue, pathOf, slotReadBy } from './goals.ts';
import { eachOf, node } from './nodes.ts';
import type { WhyNode } from './results.ts';
import { whySlotHas } from './slot-values.ts';
import type { Goal } from './trace.ts';
import { ignoredSources } from './unused-sources.ts';

/** Why an expression has a value: the slots that it read, and the guards that let it through. */
export function whyExpression(context: Context, goal: Goal, value: Term | undefined): WhyNode[] {
  const { expression, children, situation } = goal;
  const values = value === undefined ? (goal.values ?? []) : [value];
  const read = slotReadBy(goal);
  if (read) return whySlotHas(context, goal, read, values);
  const path = pathOf(expression);
  if (path) {
    const { frames: frame, slot } = path;
    if (!(frame instanceof Sym)) {
      const isSummary = SLOTS.packing.has(slot) || SLOTS.counting.has(slot);
      if (!isSummary) return whyPath(context, goal, frame, value);
      const start = operandGoal(goal, frame);
      const [only] = start?.values ?? [];
      const ignored = only instanceof Sym ? ignoredSources(context, { frame: only, slot, situation }) : [];
      return [...ignored, ...context.account(start)];
    }
    if (SLOTS.listsClasses.has(slot)) return eachOf(values, (each) => whyMember(context, frame, each, situation));
    const text = `${context.subject({ frame, slot, situation })} is ${context.listed(values)}.`;
    const stated = context.factsOf(frame, slot).find((fact) => values.some((each) => context.has(fact.values, each)));
    return [node(text, stated?.span, ignoredSources(context, { frame, slot, situation }))];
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
    if (className instanceof Sym) return whyMember(context, operandValue(goal, form.frame), className, situation);
  }
  if (form.word === 'includes') return context.why(operandGoal(goal, form.left), operandValue(goal, form.right));
  if (flow === 'unifies') return children.flatMap((child) => (isCheck(child) ? [] : followed(context, child, value)));
  const isQuantifier = form.kind === 'quantifier';
  // A `must` gives only `t`, and a `forall-seq` one sequence.
  const givesEach = form.word === 'forall' || form.word === 'forall2' || (form.body ?? form.test) === undefined;
  if (isQuantifier && givesEach && value === undefined) return eachOf(values, (each) => context.why(goal, each));
  const givers = flow === 'selects' ? children.filter((child) => bearsOn(context, child, value)) : [];
  if (givers.length > 0) return givers.flatMap((child) => followed(context, child, value));
  const used = isQuantifier ? children.filter((child) => !isEmpty(child)) : children;
  return eachOf(used, (child) => context.account(child));
}

/** Unifying also classifies, and checks constraints. */
function isCheck({ expression }: Goal): boolean {
  const { word } = formOf(expression);
  return word === 'is' || word === '&?';
}

function gave(context: Context, goal: Goal, value: Term | undefined): boolean {
  return value !== undefined && context.has(goal.values, value);
}

function bearsOn(context: Context, goal: Goal, value: Term | undefined): boolean {
  return !isEmpty(goal) && (gave(context, goal, value) || context.mentions(goal.expression, value));
}

function followed(context: Context, goal: Goal, value: Term | undefined): WhyNode[] {
  return context.why(goal, gave(context, goal, value) ? value : undefined);
}

/** `(the slot of frames)`: the frames that gave the value, and then how the path came to them. */
function whyPath(context: Context, goal: Goal, frames: Term, value: Term | undefined): WhyNode[] {
  const start = operandGoal(goal, frames);
  const steps = goal.children.filter((child) => child !== start);
  const givers = steps.filter((step) => gave(context, step, value));
  const asked = givers.flatMap((step) => (step.sources || step.readsSlot ? [step] : step.children));
  const holders = asked.filter((step) => gave(context, step, value));
  const reached = holders
    .flatMap((step) => pathOf(step.expression)?.frames ?? [])
    .filter((frame) => context.has(start?.values, frame));
  const found =
    givers.length > 0
      ? givers.flatMap((step) => context.why(step, value))
      : eachOf(steps, (step) => context.account(step));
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
  if (holds || form.word !== '=') {
    const reasons = goal.children.flatMap((child) => context.account(child));
    return node(text, expression.span, reasons);
  }
  // Each side of a false `=` lacks what only the other has.
  const onlyLeft = left.filter((value) => !context.has(right, value));
  const onlyRight = right.filter((value) => !context.has(left, value));
  return node(text, expression.span, [
    ...context.whyDifferent(operandGoal(goal, form.left), onlyRight, onlyLeft),
    ...context.whyDifferent(operandGoal(goal, form.right), onlyLeft, onlyRight),
  ]);
}
