import { Sym, sameTerm, sym, type Term } from '../../km/index.ts';
import { whyMember } from './classes.ts';
import { headOf, isEmpty, operandGoal, operatorOf, pathOf } from './goals.ts';
import { type Inquiry, node } from './inquiry.ts';
import type { WhyNode } from './results.ts';
import { whySlotHas } from './slot-values.ts';
import type { Goal } from './trace.ts';

/** How many values or operands are followed, of a goal that has many. */
export const MAX_FOLLOWED = 8;
export const QUANTIFIER = /^(forall|allof|oneof|theoneof)/;

/** Why an expression has a value: the slots that it read, and the guards that let it through. */
export function whyExpression(inquiry: Inquiry, goal: Goal, value: Term | undefined): WhyNode[] {
  const { expression, children } = goal;
  const head = headOf(expression);
  const operator = operatorOf(expression);
  const values = value === undefined ? (goal.values ?? []).slice(0, MAX_FOLLOWED) : [value];
  const path = pathOf(expression);
  const frame = goal.sources?.frame ?? (goal.readsSlot ? path?.frames : undefined);
  const slot = goal.sources?.slot ?? path?.slot;
  if (frame instanceof Sym && slot) return whySlotHas(inquiry, goal, { frame, slot, values });
  if (path && !(path.frames instanceof Sym)) return whyPath(inquiry, goal, path.frames, value);
  if (path && ['instance-of', 'classes', 'all-classes'].includes(path.slot.name)) {
    return values.flatMap((each) => whyMember(inquiry, path.frames, each, goal.situation));
  }
  if (path)
    return [
      node(
        `${inquiry.subject(path.frames, path.slot, goal.situation)} is ${inquiry.listed(values)}.`,
        inquiry.factsOf(path.frames, path.slot)[0]?.span,
      ),
    ];
  if (head === 'a' || operator.endsWith('has') || /^(try-)?do\b/.test(head)) return [];
  if (goal.held !== undefined) return [guard(inquiry, goal), ...inquiry.why(branchOf(goal), value)];
  if (goal.sides) return [comparison(inquiry, goal)];
  if (head === 'not') return inquiry.whyNot(children[0]);
  if (operator === 'or') return inquiry.why(children.at(-1), value);
  if (operator === 'isa') {
    const [instance, className] = [0, 2].map((index) => operandValue(goal, index));
    if (className instanceof Sym) return whyMember(inquiry, instance, className, goal.situation);
  }
  if (operator === 'includes') return inquiry.why(operandGoal(goal, expression.items[0]), operandValue(goal, 2));
  if (['&', '&&', '&?', '==', '&!', '&+'].includes(operator)) {
    return children.filter((child) => !isCheck(child)).flatMap((child) => followed(inquiry, child, value));
  }
  const isSelective = QUANTIFIER.test(head) || head === ':set' || head === 'in-situation' || head === 'the';
  if (QUANTIFIER.test(head) && value === undefined && !head.includes('-') && !expression.items.includes(sym('must'))) {
    return values.flatMap((each) => inquiry.why(goal, each));
  }
  const givers = children.filter((child) => value !== undefined && bearsOn(inquiry, child, value));
  if (isSelective && givers.length > 0) return givers.flatMap((child) => followed(inquiry, child, value));
  const used = QUANTIFIER.test(head) ? children.filter((child) => !isEmpty(child)) : children;
  return used.slice(0, MAX_FOLLOWED).flatMap((child) => inquiry.account(child));
}

/** Unifying also classifies, and checks constraints. */
function isCheck({ expression }: Goal): boolean {
  return ['is', '&?'].includes(operatorOf(expression));
}

function bearsOn(inquiry: Inquiry, goal: Goal, value: Term): boolean {
  return !isEmpty(goal) && (inquiry.has(goal.values, value) || inquiry.mentions(goal.expression, value));
}

function followed(inquiry: Inquiry, goal: Goal, value: Term | undefined): WhyNode[] {
  if (isEmpty(goal)) return [];
  return inquiry.why(goal, value !== undefined && inquiry.has(goal.values, value) ? value : undefined);
}

/** `(the slot of frames)`: the frames that gave the value, and then how the path came to them. */
function whyPath(inquiry: Inquiry, goal: Goal, frames: Term, value: Term | undefined): WhyNode[] {
  const start = operandGoal(goal, frames);
  const steps = goal.children.filter((child) => child !== start);
  const givers = steps.filter((step) => value !== undefined && inquiry.has(step.values, value));
  const asked = givers.flatMap((step) => (step.sources || step.readsSlot ? [step] : step.children));
  const holders = asked.filter((step) => value !== undefined && inquiry.has(step.values, value));
  const reached = holders
    .flatMap((step) => pathOf(step.expression)?.frames ?? [])
    .filter((frame) => inquiry.has(start?.values, frame));
  const found =
    givers.length > 0
      ? givers.flatMap((step) => inquiry.why(step, value))
      : steps.slice(0, MAX_FOLLOWED).flatMap((step) => inquiry.account(step));
  const way = reached.length > 0 ? reached.flatMap((frame) => inquiry.why(start, frame)) : inquiry.account(start);
  return [...found, ...way];
}

/** The first value of an operand. */
export function operandValue(goal: Goal, index: number): Term {
  const operand = goal.expression.items[index];
  return operandGoal(goal, operand)?.values?.[0] ?? operand;
}

/** The goal of the branch that an `if` took. */
export function branchOf(goal: Goal): Goal | undefined {
  const branch = goal.expression.items[goal.held ? 3 : 5];
  return branch === undefined ? undefined : goal.children.findLast(({ expression }) => sameTerm(expression, branch));
}

/** The test of an `if`, with the values that it saw. */
export function guard(inquiry: Inquiry, goal: Goal): WhyNode {
  const test = goal.expression.items[1];
  const tested = operandGoal(goal, test);
  const span = tested?.expression.span ?? goal.expression.span;
  if (tested?.sides) return comparison(inquiry, tested, 'guard');
  return node(`the guard ${inquiry.text(test)} is ${goal.held ? 'true' : 'false'}.`, span, inquiry.account(tested));
}

/** A comparison with the values of its sides, and where those came from. */
export function comparison(inquiry: Inquiry, goal: Goal, role = 'test'): WhyNode {
  const { expression, sides: [left, right] = [[], []] } = goal;
  const holds = !isEmpty(goal);
  const [first, second] = [0, 2].map((index) => operandGoal(goal, expression.items[index]));
  const seen = goal.children.length === 0 ? '' : `: it compares ${inquiry.listed(left)} with ${inquiry.listed(right)}`;
  const text = `the ${role} ${inquiry.text(expression)} is ${holds ? 'true' : 'false'}${seen}.`;
  if (holds || operatorOf(expression) !== '=') {
    return node(
      text,
      expression.span,
      goal.children.flatMap((child) => inquiry.account(child)),
    );
  }
  return node(text, expression.span, [
    ...surplus(inquiry, first, left, right),
    ...surplus(inquiry, second, right, left),
  ]);
}

/** Why one side of a false `=` lacks what the other has, and has what the other lacks. */
function surplus(inquiry: Inquiry, side: Goal | undefined, own: readonly Term[], other: readonly Term[]): WhyNode[] {
  const lacked = other.filter((value) => !inquiry.has(own, value));
  const extra = own.filter((value) => !inquiry.has(other, value));
  return inquiry.whyDifferent(side, lacked, extra);
}
