import { type FormOf, formOf, infix, kindOf, List, type Rejection, Sym, type Term, W } from '../../km/index.ts';
import { partitionNode } from './classes.ts';
import type { Context } from './context.ts';
import { isEmpty } from './goals.ts';
import { node, placeOf, ruleOf } from './nodes.ts';
import type { WhyNode } from './results.ts';
import { listedBy } from './situations.ts';
import type { Goal } from './trace.ts';

type Of<Kind> = Extract<Rejection, { kind: Kind }>;

const MAX_HELD = 3;

/** Why a unification, a constraint or an action did not go through, by what the goal itself met last. */
export function whyRefused(context: Context, goal: Goal): WhyNode[] {
  const rejections = goal.rejections ?? [];
  const preconditions = rejections.filter((each) => each.kind === 'precondition');
  if (preconditions.length > 0) return preconditions.flatMap((each) => precondition(context, goal, each));
  const last = rejections.findLast(({ kind }) => kind !== 'definition');
  if (last?.kind === 'unification') return [unification(context, goal, last)];
  if (last?.kind === 'constraint') return [constraint(context, goal, last)];
  return [];
}

function unification(context: Context, goal: Goal, rejection: Of<'unification'>): WhyNode {
  const { left, right, slot, reason, values: [lefts, rights] = [[left], [right]] } = rejection;
  const claim = `${context.text(left)} and ${context.text(right)} cannot be one thing`;
  const separation = lefts.flatMap((a) => rights.flatMap((b) => context.kb.separation(a, b) ?? []))[0];
  const partition = separation ? [partitionNode(separation)] : [];
  if (slot === undefined)
    return node(separation ? `${claim}.` : `${claim}: ${reason}.`, goal.expression.span, partition);
  const held = `${context.listed(lefts)} on one side and ${context.listed(rights)} on the other`;
  const origins = [...whyHeld(context, goal, left, slot, lefts), ...whyHeld(context, goal, right, slot, rights)];
  if (rejection.constraint === undefined) {
    const text = `${claim}: ${slot.name} has room for one value, but is ${held}.`;
    return node(text, context.declaration(slot, W.cardinality), [...partition, ...origins]);
  }
  const test = goal.children.findLast(isEmpty);
  const failed = test && formOf(test.expression).slot !== slot ? context.whyNot(test) : [];
  const text = `${claim}: their ${slot.name} must meet ${context.text(rejection.constraint)}, but is ${held}.`;
  return node(text, placeOf(rejection.constraint), [...failed, ...origins]);
}

/** Checking a slot stores nothing, so asking for it would make other instances than those that clashed. */
function whyHeld(context: Context, goal: Goal, side: Term, slot: Sym, values: readonly Term[]): WhyNode[] {
  return values.slice(0, MAX_HELD).flatMap((value) => {
    if (value instanceof List) return placed(node(`${context.text(value)} is asked for here.`, placeOf(value)));
    if (value instanceof Sym && value.isAnonymous) {
      const made = context.madeAt(value);
      return placed(node(`${context.text(value)} is made here, as ${context.kindOf(value)}.`, made));
    }
    const held = side instanceof Sym ? context.probeSlot(side, slot, goal.situation) : undefined;
    return context.has(held?.values, value) ? context.why(held, value) : [];
  });
}

/** A node that says "here" is of no use without a place. */
function placed(found: WhyNode): WhyNode[] {
  return found.file === undefined ? [] : [found];
}

function constraint(context: Context, goal: Goal, { constraint: broken, values }: Of<'constraint'>): WhyNode {
  const rule = ruleOf(broken);
  const owner = rule ? ` of every ${rule.frame.name}` : '';
  const text = `the constraint ${context.text(broken)}${owner} rules out ${context.listed(values)}.`;
  const test = goal.children.at(-1);
  return node(text, placeOf(broken), isEmpty(test) && test?.expression.source ? context.whyNot(test) : []);
}

function precondition(context: Context, goal: Goal, { action, triple, reason }: Of<'precondition'>): WhyNode[] {
  const form = formOf(triple);
  if (form.kind !== 'triple') return [];
  const { frame, slot, value } = form;
  const isBarred = reason === 'this holds';
  const listed = listedBy(context, action, isBarred ? W.ncsList : W.pcsList, form);
  const comparison = comparisonIn(form);
  const demand = comparison
    ? `${context.text(comparison)} to be ${isBarred ? 'false' : 'true'}`
    : `the ${context.text(slot)} of ${context.text(frame)} ${isBarred ? 'not ' : ''}to be ${context.text(value)}`;
  const reasons =
    isBarred && slot instanceof Sym
      ? context.why(context.probeSlot(frame, slot, goal.situation), value)
      : whyUntrue(context, triple, goal.situation);
  return [node(`${context.text(action)} cannot be done: a precondition needs ${demand}.`, listed?.span, reasons)];
}

/** `(x < 3)` for `(:triple x < 3)`. */
function comparisonIn({ frame, slot, value }: FormOf<'triple'>): List | undefined {
  const test = slot instanceof Sym ? infix(frame, slot, value) : undefined;
  return kindOf(test) === 'comparison' ? test : undefined;
}

/** Why a `(:triple frame slot value)` does not hold. Nothing, if it does. */
export function whyUntrue(context: Context, triple: Term, situation: Sym): WhyNode[] {
  const form = formOf(triple);
  if (form.kind !== 'triple' || !(form.slot instanceof Sym)) return [];
  const { frame, slot, value } = form;
  const comparison = comparisonIn(form);
  if (comparison) return context.whyNot(context.probe(comparison, situation));
  const actual = context.probeSlot(frame, slot, situation);
  return context.has(actual?.values, value) ? [] : context.whyDifferent(actual, [value], actual?.values ?? []);
}
