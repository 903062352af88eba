import { isNumber, itemsOf, List, Sym, sameTerm, type Term } from '../../km/index.ts';
import { whyNotDescribed, whyNotMember } from './classes.ts';
import { branchOf, comparison, guard, MAX_FOLLOWED, operandValue, QUANTIFIER } from './expression-values.ts';
import { headOf, isEmpty, operandGoal, operatorOf, pathOf } from './goals.ts';
import { type Inquiry, node, withArticle } from './inquiry.ts';
import { whyRefused, whyUntrue } from './refusals.ts';
import type { WhyNode } from './results.ts';
import { whySlotLacks } from './slot-gaps.ts';
import type { Goal } from './trace.ts';

const ARITHMETIC = new Set(['+', '-', '*', '/', '^']);

/** Why an expression has no value, or lacks the wanted one. */
export function whyNotExpression(inquiry: Inquiry, goal: Goal, wanted: Term | undefined): WhyNode[] {
  const { expression } = goal;
  const path = pathOf(expression);
  const frame = goal.sources?.frame ?? (goal.readsSlot ? path?.frames : undefined);
  const slot = goal.sources?.slot ?? path?.slot;
  if (
    path?.frames instanceof Sym &&
    wanted instanceof Sym &&
    ['instance-of', 'classes', 'all-classes'].includes(path.slot.name)
  ) {
    return whyNotMember(inquiry, path.frames, wanted, goal.situation);
  }
  if (frame instanceof Sym && slot) return whySlotLacks(inquiry, goal, { frame, slot, wanted });
  if (path?.slot.name === 'instances' || path?.slot.name === 'all-instances') {
    if (wanted instanceof Sym && path.frames instanceof Sym)
      return whyNotMember(inquiry, wanted, path.frames, goal.situation);
  }
  if (goal.held !== undefined) return whyNotBranch(inquiry, goal, wanted);
  const found = (isEmpty(goal) ? whyFalse(inquiry, goal) : undefined) ?? whyNotOperands(inquiry, goal, wanted);
  if (found.length > 0 || !isEmpty(goal)) return found;
  return [node(`${inquiry.text(expression)} has no value${loopOf(inquiry, goal)}.`, expression.span)];
}

function loopOf(inquiry: Inquiry, goal: Goal): string {
  for (let above = goal.parent; above; above = above.parent) {
    const open = above.expression;
    const needsIt = goal.expression.items.some((item) => sameTerm(item, open));
    if (needsIt) return `: it needs ${inquiry.text(open)}, which is what it is being evaluated for`;
  }
  return goal.isPartial ? ', after more work than can be retraced' : '';
}

function whyNotBranch(inquiry: Inquiry, goal: Goal, wanted: Term | undefined): WhyNode[] {
  const { items } = goal.expression;
  const [taken, other] = goal.held ? [items[3], items[5]] : [items[5], items[3]];
  const names = (branch: Term | undefined): boolean =>
    branch !== undefined && wanted !== undefined && inquiry.mentions(branch, wanted);
  if (names(other) && !names(taken)) return [guard(inquiry, goal)];
  const branch = branchOf(goal);
  // In a chain of `else if` that ends in nothing, each guard had its chance.
  const hadChance = isEmpty(goal) && !names(taken) && !goal.held && (branch === undefined || branch.held !== undefined);
  const found = [...(hadChance ? [guard(inquiry, goal)] : []), ...inquiry.whyNot(branch, wanted)];
  return found.length === 0 && isEmpty(goal) ? [guard(inquiry, goal)] : found;
}

/** For a test or an action that gave NIL. Undefined for any other form. */
function whyFalse(inquiry: Inquiry, goal: Goal): WhyNode[] | undefined {
  const { expression, children, situation } = goal;
  const head = headOf(expression);
  const operator = operatorOf(expression);
  const [left, right] = [0, 2].map((index) => operandValue(goal, index));
  if (goal.sides) return [comparison(inquiry, goal)];
  if (head === 'not')
    return [node(`${inquiry.text(expression.items[1])} is true.`, expression.span, inquiry.why(children[0]))];
  if (operator === 'and') return inquiry.whyNot(children.findLast(isEmpty));
  if (operator === 'includes') return inquiry.whyDifferent(operandGoal(goal, expression.items[0]), [right], []);
  if (operator === 'is-superset-of') {
    const whole = operandGoal(goal, expression.items[0]);
    const parts = operandGoal(goal, expression.items[2])?.values ?? [right];
    return inquiry.whyDifferent(
      whole,
      parts.filter((part) => !inquiry.has(whole?.values, part)),
      [],
    );
  }
  if (['isa', 'is', 'covers', 'is-covered-by'].includes(operator)) {
    const lacking = [0, 2]
      .map((index) => operandGoal(goal, expression.items[index]))
      .find((side) => side && isEmpty(side));
    const [instance, general] = operator === 'covers' ? [right, left] : [left, right];
    if (lacking) return inquiry.whyNot(lacking);
    if (general instanceof List) return whyNotDescribed(inquiry, instance, general, situation);
    if (general instanceof Sym && operator !== 'is') return whyNotMember(inquiry, instance, general, situation);
  }
  if (['is-true', 'all-true', 'some-true'].includes(head)) {
    const triples = operandGoal(goal, expression.items[1])?.values ?? [expression.items[1]];
    return triples.slice(0, MAX_FOLLOWED).flatMap((triple) => whyUntrue(inquiry, triple, situation));
  }
  if (/^(try-)?do\b/.test(head) && situation.name === '*Global') {
    return [
      node('No action can be done in the global situation. Enter one first, with (new-situation).', expression.span),
    ];
  }
  if (/^(try-)?do\b/.test(head) || operator.startsWith('&')) {
    const refusals = whyRefused(inquiry, goal);
    if (refusals.length > 0) return refusals;
  }
  return undefined;
}

function whyNotOperands(inquiry: Inquiry, goal: Goal, wanted: Term | undefined): WhyNode[] {
  const { expression, children } = goal;
  const { items } = expression;
  const head = headOf(expression);
  const isFiltered = head === 'the' && items.length === 5 && items[1] instanceof Sym;
  const [first, ...rest] = children;
  if (isFiltered && first && !isEmpty(first)) return whyFiltered(inquiry, goal, first, wanted);
  const start = operandGoal(goal, pathOf(expression)?.frames);
  if (start && isEmpty(start)) return inquiry.whyNot(start);
  if (start) {
    const found = rest.flatMap((step) => inquiry.whyNot(step, wanted));
    return found.length > 0 && isEmpty(goal) ? [...found, ...inquiry.why(start)] : found;
  }
  if (QUANTIFIER.test(head)) return whyNotChosen(inquiry, goal, wanted);
  if (ARITHMETIC.has(operatorOf(expression))) return isEmpty(goal) ? whyNoNumber(inquiry, goal) : [];
  const passesValues =
    !isEmpty(goal) &&
    (['the', ':set', 'in-situation', 'in-theory'].includes(head) ||
      items.length === 1 ||
      operatorOf(expression) === 'or');
  const lacking = passesValues ? children : children.filter(isEmpty);
  if (!passesValues && !isEmpty(goal)) return [];
  return lacking.slice(0, MAX_FOLLOWED).flatMap((child) => inquiry.whyNot(child, wanted));
}

/** `(the Class slot of frame)`, where the slot has values. */
function whyFiltered(inquiry: Inquiry, goal: Goal, unfiltered: Goal, wanted: Term | undefined): WhyNode[] {
  const className = goal.expression.items[1] as Sym;
  const values = unfiltered.values ?? [];
  if (wanted !== undefined && inquiry.has(values, wanted))
    return whyNotMember(inquiry, wanted, className, goal.situation);
  if (!isEmpty(goal)) return inquiry.whyNot(unfiltered, wanted);
  const text = `${inquiry.text(unfiltered.expression)} has only ${inquiry.listed(values)}, and none is ${withArticle(className)}.`;
  const reasons = values.slice(0, 2).flatMap((value) => whyNotMember(inquiry, value, className, goal.situation));
  return [node(text, goal.expression.span, [...reasons, ...inquiry.why(unfiltered)])];
}

function whyNotChosen(inquiry: Inquiry, goal: Goal, wanted: Term | undefined): WhyNode[] {
  const { items } = goal.expression;
  const members = operandGoal(goal, items[items[1] instanceof Sym && items[1].isVariable ? 3 : 1]);
  if (members && isEmpty(members)) return inquiry.whyNot(members, wanted);
  const failed = goal.children.filter(isEmpty);
  const concerned = failed.filter(({ expression }) => wanted !== undefined && inquiry.mentions(expression, wanted));
  if (concerned.length > 0) return concerned.flatMap((test) => inquiry.whyNot(test));
  if (isEmpty(goal)) return failed.slice(0, MAX_FOLLOWED).flatMap((test) => inquiry.whyNot(test));
  const givesMembers = !headOf(goal.expression).startsWith('forall');
  return givesMembers
    ? inquiry.whyNot(members, wanted)
    : failed.slice(0, MAX_FOLLOWED).flatMap((test) => inquiry.whyNot(test));
}

function whyNoNumber(inquiry: Inquiry, goal: Goal): WhyNode[] {
  const empty = goal.children.filter(isEmpty);
  if (empty.length > 0) return empty.flatMap((operand) => inquiry.whyNot(operand));
  const odd = itemsOf(goal.expression).findIndex(
    (_, index) => index % 2 === 0 && !isNumber(inquiry.resolve(operandValue(goal, index))),
  );
  if (odd < 0 || loopOf(inquiry, goal) !== '') return [];
  const text = `${inquiry.text(goal.expression)} has no value, as ${inquiry.text(operandValue(goal, odd))} is not a number.`;
  return [node(text, goal.expression.span, inquiry.why(operandGoal(goal, goal.expression.items[odd])))];
}
