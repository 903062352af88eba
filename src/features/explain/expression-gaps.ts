import { withArticle } from '../../common/text.ts';
import { type FormOf, formOf, isNumber, List, SLOTS, Sym, sameTerm, type Term, W } from '../../km/index.ts';
import { whyNotDescribed, whyNotMember } from './classes.ts';
import type { Context } from './context.ts';
import { branchOf, comparison, guard } from './expression-values.ts';
import { flowOf, isEmpty, operandGoal, operandValue, pathOf, slotReadBy } from './goals.ts';
import { absence, eachOf, node } from './nodes.ts';
import { whyRefused, whyUntrue } from './refusals.ts';
import type { WhyNode } from './results.ts';
import { whySlotLacks } from './slot-gaps.ts';
import type { Goal } from './trace.ts';
import { ignoredSources } from './unused-sources.ts';

/** Why an expression has no value, or lacks the wanted one. */
export function whyNotExpression(context: Context, goal: Goal, wanted: Term | undefined): WhyNode[] {
  const { expression, situation } = goal;
  const { frames, slot } = pathOf(expression) ?? {};
  const areNames = frames instanceof Sym && wanted instanceof Sym;
  if (areNames && SLOTS.listsClasses.has(slot)) return whyNotMember(context, frames, wanted, situation);
  const read = slotReadBy(goal);
  if (read) return whySlotLacks(context, goal, { ...read, wanted });
  if (areNames && SLOTS.listsInstances.has(slot)) return whyNotMember(context, wanted, frames, situation);
  if (goal.held !== undefined) return whyNotBranch(context, goal, wanted);
  const found = (isEmpty(goal) ? whyFalse(context, goal) : undefined) ?? whyNotOperands(context, goal, wanted);
  if (found.length > 0 || !isEmpty(goal)) return found;
  const ignored = frames instanceof Sym && slot ? ignoredSources(context, { frame: frames, slot, situation }) : [];
  return [absence(node(`${context.text(expression)} has no value${loopOf(context, goal)}.`, expression.span, ignored))];
}

function loopOf(context: Context, goal: Goal): string {
  for (let above = goal.parent; above; above = above.parent) {
    const open = above.expression;
    const needsIt = goal.expression.items.some((item) => sameTerm(item, open));
    if (needsIt) return `: it needs ${context.text(open)}, which is what it is being evaluated for`;
  }
  return goal.isPartial ? ', after more work than can be retraced' : '';
}

function whyNotBranch(context: Context, goal: Goal, wanted: Term | undefined): WhyNode[] {
  const { consequent, alternative } = formOf(goal.expression);
  const [taken, other] = goal.held ? [consequent, alternative] : [alternative, consequent];
  const isNamed = context.mentions(taken, wanted);
  if (!isNamed && context.mentions(other, wanted)) return [guard(context, goal)];
  const branch = branchOf(goal);
  // In a chain of `else if` that ends in nothing, each guard had its chance.
  const hadChance = isEmpty(goal) && !isNamed && !goal.held && (branch === undefined || branch.held !== undefined);
  const found = [...(hadChance ? [guard(context, goal)] : []), ...context.whyNot(branch, wanted)];
  return found.length === 0 && isEmpty(goal) ? [guard(context, goal)] : found;
}

/** For a test or an action that gave NIL. Undefined for any other form. */
function whyFalse(context: Context, goal: Goal): WhyNode[] | undefined {
  const { expression, children, situation } = goal;
  const form = formOf(expression);
  if (goal.sides) return [comparison(context, goal)];
  if (form.word === 'not') {
    const isTest = children[0]?.values?.every((value) => value === W.t) ?? form.operand === W.t;
    const text = `${context.text(form.operand)} ${isTest ? 'is true' : 'has a value'}.`;
    return [node(text, expression.span, context.why(children[0]))];
  }
  if (form.word === 'and') return context.whyNot(children.findLast(isEmpty));
  if (form.word === 'includes')
    return context.whyDifferent(operandGoal(goal, form.left), [operandValue(goal, form.right)], []);
  if (form.word === 'is-superset-of') {
    const whole = operandGoal(goal, form.left);
    const parts = operandGoal(goal, form.right)?.values ?? [form.right];
    const lacked = parts.filter((part) => !context.has(whole?.values, part));
    return context.whyDifferent(whole, lacked, []);
  }
  if (form.kind === 'membership' || form.word === 'is') {
    const lacking = form.parts.map(({ value }) => operandGoal(goal, value)).find(isEmpty);
    const sides = form.kind === 'membership' ? [form.frame, form.className] : [form.left, form.right];
    const [instance, general] = sides.map((side) => operandValue(goal, side));
    if (lacking) return context.whyNot(lacking);
    if (general instanceof List) return whyNotDescribed(context, instance, general, situation);
    if (general instanceof Sym && form.word !== 'is') return whyNotMember(context, instance, general, situation);
  }
  if (form.kind === 'predicate' && form.triples !== undefined) {
    const triples = operandGoal(goal, form.triples)?.values ?? [form.triples];
    return eachOf(triples, (triple) => whyUntrue(context, triple, situation));
  }
  if (form.action !== undefined && situation === W.Global) {
    const text = 'No action can be done in the global situation. Enter one first, with (new-situation).';
    return [node(text, expression.span)];
  }
  const refusals = form.action !== undefined || flowOf(form) === 'unifies' ? whyRefused(context, goal) : [];
  return refusals.length > 0 ? refusals : undefined;
}

function whyNotOperands(context: Context, goal: Goal, wanted: Term | undefined): WhyNode[] {
  const { expression, children } = goal;
  const form = formOf(expression);
  const [first, ...rest] = children;
  const filter = form.kind === 'path' ? form.className : undefined;
  if (filter instanceof Sym && first && !isEmpty(first)) return whyFiltered(context, goal, filter, wanted);
  const start = operandGoal(goal, pathOf(expression)?.frames);
  if (isEmpty(start)) return context.whyNot(start);
  if (start) {
    const found = rest.flatMap((step) => context.whyNot(step, wanted));
    return found.length > 0 && isEmpty(goal) ? [...found, ...context.why(start)] : found;
  }
  if (form.kind === 'quantifier') return whyNotChosen(context, goal, form, wanted);
  if (form.kind === 'arithmetic') return isEmpty(goal) ? whyNoNumber(context, goal, form.operands) : [];
  const lacking = isEmpty(goal) ? children.filter(isEmpty) : flowOf(form) === 'selects' ? children : [];
  return eachOf(lacking, (child) => context.whyNot(child, wanted));
}

/** `(the Class slot of frame)`, where the slot has values. */
function whyFiltered(context: Context, goal: Goal, className: Sym, wanted: Term | undefined): WhyNode[] {
  const [unfiltered] = goal.children;
  const values = unfiltered.values ?? [];
  if (wanted !== undefined && context.has(values, wanted))
    return whyNotMember(context, wanted, className, goal.situation);
  if (!isEmpty(goal)) return context.whyNot(unfiltered, wanted);
  const text = `${context.text(unfiltered.expression)} has only ${context.listed(values)}, and none is ${withArticle(className.name)}.`;
  const reasons = values.slice(0, 2).flatMap((value) => whyNotMember(context, value, className, goal.situation));
  return [node(text, goal.expression.span, [...reasons, ...context.why(unfiltered)])];
}

function whyNotChosen(context: Context, goal: Goal, form: FormOf<'quantifier'>, wanted: Term | undefined): WhyNode[] {
  const members = operandGoal(goal, form.members);
  if (isEmpty(members)) return context.whyNot(members, wanted);
  const failed = goal.children.filter(isEmpty);
  const concerned = failed.filter(({ expression }) => context.mentions(expression, wanted));
  if (concerned.length > 0) return concerned.flatMap((test) => context.whyNot(test));
  const givesMembers = form.body === undefined;
  if (givesMembers && !isEmpty(goal)) return context.whyNot(members, wanted);
  return eachOf(failed, (test) => context.whyNot(test));
}

function whyNoNumber(context: Context, goal: Goal, operands: readonly Term[]): WhyNode[] {
  const empty = goal.children.filter(isEmpty);
  if (empty.length > 0) return empty.flatMap((operand) => context.whyNot(operand));
  const odd = operands.find((operand) => !isNumber(context.resolve(operandValue(goal, operand))));
  if (odd === undefined || loopOf(context, goal) !== '') return [];
  const text = `${context.text(goal.expression)} has no value, as ${context.text(operandValue(goal, odd))} is not a number.`;
  return [node(text, goal.expression.span, context.why(operandGoal(goal, odd)))];
}
