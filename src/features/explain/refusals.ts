import { itemsOf, List, list, type Rejection, Sym, sym, type Term } from '../../km/index.ts';
import { partitionNode } from './classes.ts';
import { listedBy } from './effects.ts';
import { isAtom, isEmpty, sourceGoal, subtree } from './goals.ts';
import { type Inquiry, node, placeOf, ruleName, ruleOf } from './inquiry.ts';
import type { WhyNode } from './results.ts';
import { type Goal, isComputation } from './trace.ts';

type Of<Kind> = Extract<Rejection, { kind: Kind }>;

const MAX_HELD = 3;
const COMPARISONS = new Set(['<', '>', '<=', '>=', '=', '/=']);

/** Why a unification, a constraint or an action did not go through, by what the goal itself met last. */
export function whyRefused(inquiry: Inquiry, goal: Goal): WhyNode[] {
  const rejections = goal.rejections ?? [];
  const preconditions = rejections.filter((each) => each.kind === 'precondition');
  if (preconditions.length > 0) return preconditions.map((each) => precondition(inquiry, goal, each));
  const last = rejections.findLast(({ kind }) => kind !== 'definition');
  if (last?.kind === 'unification') return [unification(inquiry, goal, last)];
  if (last?.kind === 'constraint') return [constraint(inquiry, goal, last)];
  return [];
}

function unification(inquiry: Inquiry, goal: Goal, rejection: Of<'unification'>): WhyNode {
  const { left, right, slot, reason, values: [lefts, rights] = [[left], [right]] } = rejection;
  const claim = `${inquiry.text(left)} and ${inquiry.text(right)} cannot be one thing`;
  const separation = lefts.flatMap((a) => rights.flatMap((b) => inquiry.kb.separation(a, b) ?? []))[0];
  const partition = separation ? [partitionNode(separation)] : [];
  if (slot === undefined)
    return node(separation ? `${claim}.` : `${claim}: ${reason}.`, goal.expression.span, partition);
  const held = `${inquiry.listed(lefts)} on one side and ${inquiry.listed(rights)} on the other`;
  const origins = [
    ...whyHeld(inquiry, goal, { side: left, slot, values: lefts }),
    ...whyHeld(inquiry, goal, { side: right, slot, values: rights }),
  ];
  if (rejection.constraint === undefined) {
    const text = `${claim}: ${slot.name} has room for one value, but is ${held}.`;
    return node(text, inquiry.declaration(slot, 'cardinality'), [...partition, ...origins]);
  }
  const test = goal.children.findLast(isEmpty);
  const failed = test && test.expression.items[1] !== slot ? inquiry.whyNot(test) : [];
  const text = `${claim}: their ${slot.name} must meet ${inquiry.text(rejection.constraint)}, but is ${held}.`;
  return node(text, placeOf(rejection.constraint), [...failed, ...origins]);
}

/** Checking a slot stores nothing, so asking for it would make other instances than those that clashed. */
function whyHeld(
  inquiry: Inquiry,
  goal: Goal,
  { side, slot, values }: { side: Term; slot: Sym; values: readonly Term[] },
): WhyNode[] {
  return values.slice(0, MAX_HELD).flatMap((value) => {
    if (value instanceof List) return placed(node(`${inquiry.text(value)} is asked for here.`, placeOf(value)));
    if (value instanceof Sym && value.isAnonymous) {
      const made = inquiry.madeAt(value);
      return placed(node(`${inquiry.text(value)} is made here, as ${inquiry.kindOf(value)}.`, made));
    }
    const held = side instanceof Sym ? inquiry.probeSlot(side, slot, goal.situation) : undefined;
    return inquiry.has(held?.values, value) ? inquiry.why(held, value) : [];
  });
}

/** A node that says "here" is of no use without a place. */
function placed(found: WhyNode): WhyNode[] {
  return found.file === undefined ? [] : [found];
}

function constraint(inquiry: Inquiry, goal: Goal, { constraint: broken, values }: Of<'constraint'>): WhyNode {
  const rule = ruleOf(broken);
  const owner = rule ? ` of every ${rule.frame.name}` : '';
  const text = `the constraint ${inquiry.text(broken)}${owner} rules out ${inquiry.listed(values)}.`;
  const test = goal.children.at(-1);
  return node(text, placeOf(broken), test && isEmpty(test) && test.expression.source ? inquiry.whyNot(test) : []);
}

function precondition(inquiry: Inquiry, goal: Goal, { action, triple, reason }: Of<'precondition'>): WhyNode {
  const [, frame, slot, value] = triple.items;
  const isBarred = reason === 'this holds';
  const listed =
    slot instanceof Sym
      ? listedBy(inquiry, action, sym(isBarred ? 'ncs-list' : 'pcs-list'), { frame, slot, value })
      : undefined;
  const isComparison = slot instanceof Sym && COMPARISONS.has(slot.name);
  const demand = isComparison
    ? `${inquiry.text(list([frame, slot, value]))} to be ${isBarred ? 'false' : 'true'}`
    : `the ${inquiry.text(slot)} of ${inquiry.text(frame)} ${isBarred ? 'not ' : ''}to be ${inquiry.text(value)}`;
  const reasons =
    isBarred && slot instanceof Sym
      ? inquiry.why(inquiry.probeSlot(frame, slot, goal.situation), value)
      : whyUntrue(inquiry, triple, goal.situation);
  return node(`${inquiry.text(action)} cannot be done: a precondition needs ${demand}.`, listed?.span, reasons);
}

/** Why a `(:triple frame slot value)` does not hold. Nothing, if it does. */
export function whyUntrue(inquiry: Inquiry, triple: Term, situation: Sym): WhyNode[] {
  const [, frame, slot, value] = itemsOf(triple);
  if (!(slot instanceof Sym) || value === undefined) return [];
  if (COMPARISONS.has(slot.name)) {
    const test = inquiry.probe(list([frame, slot, value]), situation);
    return test && isEmpty(test) ? inquiry.whyNot(test) : [];
  }
  const actual = inquiry.probeSlot(frame, slot, situation);
  return inquiry.has(actual?.values, value) ? [] : inquiry.whyDifferent(actual, [value], actual?.values ?? []);
}

/** Why a form ended in an error about unification, a constraint or a missing value. Other errors say it all themselves. */
export function whyError(inquiry: Inquiry, root: Goal, code: string): WhyNode[] {
  const open = [...subtree(root)].filter(({ values }) => values === undefined);
  const innermost = open.at(-1);
  if (code === 'no-value') return inquiry.whyNot(innermost ? innermost.children.findLast(isEmpty) : root);
  if (innermost === undefined || !['unification', 'constraint', 'situation'].includes(code)) return [];
  const refusals = whyRefused(inquiry, innermost);
  const computation = open.findLast(isComputation);
  if (refusals.length === 0 && code === 'situation') return [];
  if (computation === undefined) return refusals;
  const { frame, slot, own, inherited, constraints } = computation.sources;
  const enforced = constraints.filter(
    (each) =>
      innermost !== computation &&
      each instanceof List &&
      open.some(
        ({ expression }) => expression.source && expression.source === each.source && expression.offset === each.offset,
      ),
  );
  const demands = enforced.map((each) => node(`It must meet ${inquiry.text(each)}.`, placeOf(each)));
  const plainValues = own.filter((source) => isAtom(source) && !ruleOf(source));
  const stated = inquiry
    .factsOf(frame, slot)
    .find(({ values }) => plainValues.some((value) => inquiry.has(values, value)));
  const stored =
    plainValues.length > 0 ? [node(`It has ${inquiry.listed(plainValues)} of its own.`, stated?.span)] : [];
  const givers = [...own, ...inherited]
    .filter((source) => !plainValues.includes(source))
    .flatMap((source) => {
      const rule = ruleOf(source);
      const goal = sourceGoal(computation, source);
      if (goal && isEmpty(goal)) return [];
      const given = inquiry.listed(goal?.values ?? [source]);
      const text = rule ? `${ruleName(rule, slot)} gives ${given}.` : `It has ${given} of its own.`;
      return [node(text, placeOf(source), goal?.values ? inquiry.why(goal) : [])];
    });
  const { isSingleValued } = inquiry.kb.slotManner(slot);
  const isCrowded = code === 'unification' && isSingleValued && demands.length === 0;
  const subject = inquiry.subject(frame, slot, computation.situation);
  const text = isCrowded
    ? `${subject} has room for one value, so its values must unify.`
    : `${subject} cannot be computed.`;
  const span = isCrowded ? inquiry.declaration(slot, 'cardinality') : computation.expression.span;
  return [node(text, span, [...refusals, ...demands, ...stored, ...givers])];
}
