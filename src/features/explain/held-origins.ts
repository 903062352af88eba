// Values that a frame held before its slot was computed: those that were stated, added by an action, or linked back.
import { isAnonymous, type List, Sym, sameTerm, sym, W } from '../../km/index.ts';
import type { Context } from './context.ts';
import { derivationOf, gainedByDefinition, prototypeOrigin } from './derived-origins.ts';
import { describedBy, type Fact } from './goals.ts';
import { placeOf, ruleName, ruleOf } from './nodes.ts';
import { type Origin, originNode } from './origin.ts';
import type { WhyNode } from './results.ts';
import { listedBy, stepsBack } from './situations.ts';
import type { Computation } from './trace.ts';

/** KM stores `(result-of action)` and `(precondition-for action)` as reasons. They are no forms. */
const [RESULT_OF, PRECONDITION_FOR] = [sym('result-of'), sym('precondition-for')];

export const AS_STATED = 'as stated';

/** Undefined if the frame did not hold the value when the computation began, or held it only from an earlier one. */
export function heldOrigin(context: Context, fact: Fact, computation: Computation | undefined): Origin | undefined {
  const holds = ({ sources }: Computation): boolean => context.has(sources.own, fact.value);
  // A value that a slot gains as an inverse may come after its computation.
  if (computation && !holds(computation) && context.has(computation.values, fact.value)) return undefined;
  const first = context
    .computationsOf(fact)
    .findLast(({ values }) => values?.some((each) => sameTerm(each, context.resolve(fact.value))));
  const wasComputed = first !== undefined && !holds(first);
  const put = actionOrigin(context, fact) ?? statedOrigin(context, fact, wasComputed);
  return put ?? (wasComputed ? undefined : inverseOrigin(context, fact));
}

/** The `(a …)` that made a frame tells nothing of when or where, so it cannot account for a value that `wasComputed`. */
function statedOrigin(context: Context, fact: Fact, wasComputed = false): Origin | undefined {
  const facts = context.factsSeen(fact).filter(({ situation }) => situation !== undefined || !wasComputed);
  const stated = facts.find(({ effect, values }) => effect !== 'retract' && context.has(values, fact.value));
  if (stated === undefined) return undefined;
  const { rule, span, situation = W.Global } = stated;
  const isLent = context.isa(situation, W.Theory) && situation !== fact.situation;
  if (rule) return { how: `by ${ruleName(rule, fact.slot)}`, span };
  return { how: isLent ? `${AS_STATED} in the theory ${context.text(situation)}` : AS_STATED, span };
}

/** An action that put the value in this very situation. KM's reasons also hold those of earlier ones. */
function actionOrigin(context: Context, fact: Fact): Origin | undefined {
  const { frame, slot, value, situation } = fact;
  const { kb } = context;
  const steps = kb.slotManner(slot).isFluent ? stepsBack(kb, situation) : [];
  const isHere = ({ items: [mark, action] }: List): boolean => {
    const age = steps.findIndex((step) => step.action && context.fits(step.action, action));
    return mark === RESULT_OF ? age <= 0 : mark === PRECONDITION_FOR && age < 0;
  };
  const reason = kb.storedReasons(frame, slot, value, situation).find(isHere);
  if (reason === undefined) return undefined;
  const [mark, action] = reason.items;
  const isEffect = mark === RESULT_OF;
  const how = isEffect
    ? `added by the action ${context.text(action)}`
    : `assumed as a precondition of ${context.text(action)}`;
  const listed = listedBy(context, action, isEffect ? W.addList : W.pcsList, fact);
  return { how, span: listed?.span, reasons: () => (listed ? context.why(listed.goal, listed.triple) : []) };
}

function inverseOrigin(context: Context, { frame, slot, value, situation }: Fact): Origin | undefined {
  if (!(value instanceof Sym)) return undefined;
  const mirrored = { frame: value, slot: context.kb.slotManner(slot).inverse, value: frame, situation };
  const derived = context.computationsOf(mirrored).flatMap((each) => derivationOf(context, mirrored, each).givers);
  const origin =
    actionOrigin(context, mirrored) ?? statedOrigin(context, mirrored) ?? derived[0] ?? storedRule(context, mirrored);
  if (origin === undefined) return undefined;
  const reasons = (): WhyNode[] => [originNode(`${context.subject(mirrored)} includes ${context.text(frame)}`, origin)];
  return { how: `as the inverse of ${mirrored.slot.name}`, span: origin.span, reasons };
}

/** From the reasons that KM keeps itself, which also cover what was computed while the KB loaded. */
export function storedOrigin(context: Context, fact: Fact): Origin | undefined {
  return storedRule(context, fact) ?? prototypeOrigin(context, fact) ?? storedRule(context, fact, true);
}

function storedRule(
  context: Context,
  { frame, slot, value, situation }: Fact,
  isLastResort = false,
): Origin | undefined {
  for (const source of context.kb.storedReasons(frame, slot, value, situation)) {
    const rule = ruleOf(source);
    if (describedBy(source) && !isAnonymous(context.resolve(value))) continue;
    if (!isLastResort && rule?.kind === 'definition' && gainedByDefinition(context, frame, rule.frame)) continue;
    if (rule) return { how: `by ${ruleName(rule, slot)}`, span: placeOf(source), source };
    if (source.span) return { how: `from ${context.text(source)}`, span: source.span, source };
  }
  return undefined;
}
