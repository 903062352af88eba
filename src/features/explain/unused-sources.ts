// Rules and facts that are about the very slot of the very frame, and that KM did not use.
import { isConstraint, isNothing, NIL, type Rule, SLOTS, type Sym, sym, type Term, W } from '../../km/index.ts';
import type { Context } from './context.ts';
import { describedBy, type Gap, isAtom, type SlotAt } from './goals.ts';
import { node, ruleName, ruleOf } from './nodes.ts';
import type { WhyNode } from './results.ts';
import { stepsBack } from './situations.ts';
import { type Computation, sourcesOf } from './trace.ts';

const MAX_UNUSED = 3;
const USES_INHERITANCE = sym('*USE-INHERITANCE*');

export function unusedSources(context: Context, gap: Gap, computation: Computation | undefined): WhyNode[] {
  return [...unusedRules(context, gap, computation), ...unseenFacts(context, gap)].slice(0, MAX_UNUSED);
}

function rulesOn(context: Context, { frame, slot }: SlotAt): Rule[] {
  const applies = (rule: Rule): boolean => rule.kind === 'every' && context.isa(frame, rule.frame);
  return context.kb.rulesFor(slot).filter((rule) => applies(rule) && !isConstraint(rule.expression));
}

/** What the KB says in vain of a slot that KM reads or works out in a way of its own, such as `id` or `max`. */
export function ignoredSources(context: Context, at: SlotAt): WhyNode[] {
  const { frame, slot } = at;
  const why = SLOTS.plain.has(slot)
    ? `KM does not inherit its built-in slot ${slot.name}`
    : `KM works out its built-in slot ${slot.name} itself`;
  const facts = SLOTS.aggregate.has(slot) || SLOTS.mathFunction.has(slot) ? context.factsOf(frame, slot) : [];
  return [
    ...facts.map(({ values, span }) => node(`the stated ${context.listed(values)} is never used, as ${why}.`, span)),
    ...rulesOn(context, at).map((rule) => node(`${ruleName(rule, slot)} is never used, as ${why}.`, rule.span)),
  ];
}

function unusedRules(context: Context, gap: Gap, computation: Computation | undefined): WhyNode[] {
  const { slot, situation, wanted } = gap;
  const { kb } = context;
  if (computation === undefined) return SLOTS.plain.has(slot) ? ignoredSources(context, gap) : [];
  const inForce = [...sourcesOf(computation), ...computation.sources.overridden];
  const couldGive = (expression: Term): boolean => wanted === undefined || context.mentions(expression, wanted);
  return rulesOn(context, gap).flatMap((rule) => {
    const { situation: there = W.Global, expression, span } = rule;
    const name = ruleName(rule, slot);
    // The values of a rule that was never run are not known, unless it spells them out.
    if (!couldGive(expression) && (isAtom(expression) || describedBy(expression))) return [];
    if (!kb.sees(slot, situation, there)) return node(`${name} holds only ${unseen(context, there)}.`, span);
    const isKept = computation.sources.constraints.some((each) => ruleOf(each) === rule);
    if (isKept || isNothing(expression) || !couldGive(expression) || inForce.some(couldGive)) return [];
    const isOff = kb.settings().get(USES_INHERITANCE) === NIL;
    return node(
      `${name} ${isOff ? 'is not used, as *USE-INHERITANCE* is NIL' : 'was taken back by a later now-has or delete'}.`,
      span,
    );
  });
}

function unseenFacts(context: Context, { frame, slot, situation, wanted }: Gap): WhyNode[] {
  const { kb } = context;
  const earlier = kb.slotManner(slot).isInertial ? stepsBack(kb, situation).map(({ previous }) => previous) : [];
  const isUnseen = (there: Sym): boolean => !kb.sees(slot, situation, there) && !earlier.includes(there);
  const facts = context.factsOf(frame, slot).filter((fact) => fact.situation && isUnseen(fact.situation));
  const fact = facts.find(({ values }) => context.has(values, wanted));
  if (fact?.situation === undefined || fact.effect === 'retract') return [];
  return [node(`${context.listed(fact.values)} is stated only ${unseen(context, fact.situation)}.`, fact.span)];
}

function unseen(context: Context, there: Sym): string {
  const name = context.text(there);
  return context.isa(there, W.Theory)
    ? `in the theory ${name}, which is hidden from here`
    : `in ${name}, which is not seen from here`;
}
