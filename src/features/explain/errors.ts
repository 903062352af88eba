import { groupBy } from '../../common/collections.ts';
import { formOf, List, type Problem, type Term, W } from '../../km/index.ts';
import { cachedOrigin } from './cached.ts';
import type { Context } from './context.ts';
import { defaultIn, isAtom, isEmpty, isSamePlace, type SlotAt, sourceGoal, subtree } from './goals.ts';
import { AS_STATED, heldOrigin } from './held-origins.ts';
import { deletionOf } from './lost-values.ts';
import { node, placeOf, ruleName, ruleOf } from './nodes.ts';
import { type Origin, originNode } from './origin.ts';
import { whyRefused } from './refusals.ts';
import type { WhyNode } from './results.ts';
import { stepInto } from './situations.ts';
import { pastOrigins } from './slot-values.ts';
import { type Computation, type Goal, isComputation, sourcesOf } from './trace.ts';

/** Why a form ended in an error about unification, a constraint or a missing value. Other errors say it all themselves. */
export function whyError(context: Context, root: Goal, code: Problem['code']): WhyNode[] {
  const open = [...subtree(root)].filter(({ values }) => values === undefined);
  const innermost = open.at(-1);
  if (code === 'no-value') return context.whyNot(innermost ? innermost.children.findLast(isEmpty) : root);
  if (innermost === undefined || (code !== 'unification' && code !== 'constraint' && code !== 'situation')) return [];
  const refusals = whyRefused(context, innermost);
  const computation = open.findLast(isComputation);
  if (refusals.length === 0 && code === 'situation') return [];
  if (computation === undefined) return refusals;
  const { frame, slot, constraints } = computation.sources;
  const at = { frame, slot, situation: computation.situation };
  const isOpen = (each: Term): boolean =>
    each instanceof List && open.some((goal) => isSamePlace(goal.expression, each));
  const enforced = innermost === computation ? [] : constraints.filter(isOpen);
  const demands = enforced.map((each) => node(`It must meet ${context.text(each)}.`, placeOf(each)));
  const isCrowded = code === 'unification' && context.kb.slotManner(slot).isSingleValued && demands.length === 0;
  const text = isCrowded
    ? `${context.subject(at)} has room for one value, so its values must unify.`
    : `${context.subject(at)} cannot be computed.`;
  const span = isCrowded ? context.declaration(slot, W.cardinality) : computation.expression.span;
  const sources = [...heldValues(context, at, computation), ...givenValues(context, computation)];
  return [node(text, span, [...refusals, ...demands, ...deletions(context, at, computation), ...sources])];
}

function isHeld(source: Term, { sources }: Computation): boolean {
  return sources.own.includes(source) && isAtom(source) && !ruleOf(source);
}

/** An action cannot delete a value that also holds in the global situation. */
function deletions(context: Context, at: SlotAt, { sources }: Computation): WhyNode[] {
  const action = stepInto(context.kb, at.situation)?.action;
  const isDenied = sources.constraints.some((each) => formOf(each).word === '<>');
  return isDenied ? sources.own.flatMap((value) => deletionOf(context, { ...at, value }, action) ?? []) : [];
}

/** Those that came the same way share a line. */
function heldValues(context: Context, at: SlotAt, computation: Computation): WhyNode[] {
  const originOf = (value: Term): Origin | undefined => {
    const fact = { ...at, value };
    const held = heldOrigin(context, fact, computation);
    const [past] = held ? [] : pastOrigins(context, fact, computation);
    const isCached = past?.computation !== undefined || past?.origin.source !== undefined;
    return held ?? (isCached ? cachedOrigin(context, fact, past) : past?.origin);
  };
  const held = computation.sources.own
    .filter((source) => isHeld(source, computation))
    .map((value) => ({ value, origin: originOf(value) }));
  return [...groupBy(held, ({ origin }) => `${origin?.how} ${origin?.span?.offset}`).values()].map((group) => {
    const claim = `It has ${context.listed(group.map(({ value }) => value))}`;
    const [{ origin }] = group;
    if (origin === undefined) return node(`${claim} already.`);
    return origin.how === AS_STATED ? node(`${claim} of its own.`, origin.span) : originNode(claim, origin);
  });
}

/** A default gives way, and so is in no clash. */
function givenValues(context: Context, computation: Computation): WhyNode[] {
  return sourcesOf(computation).flatMap((source) => {
    const rule = ruleOf(source);
    const goal = sourceGoal(computation, source);
    if (isHeld(source, computation) || isEmpty(goal) || defaultIn(source) !== undefined) return [];
    const given = context.listed(goal?.values ?? [source]);
    const text = rule ? `${ruleName(rule, computation.sources.slot)} gives ${given}.` : `It has ${given} of its own.`;
    return node(text, placeOf(source), goal?.values ? context.why(goal) : []);
  });
}
