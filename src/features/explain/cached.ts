// KM keeps what it has computed for a slot, and does not take it back when what it came from changes.
import { formOf, isAnonymous, List, subterms, type Term } from '../../km/index.ts';
import type { Context } from './context.ts';
import { describes, sourceOrigin } from './derived-origins.ts';
import { defaultIn, type Fact, flowOf, type Gap, isEmpty, readsIn, rootOf, type SlotAt, sourceGoal } from './goals.ts';
import { node, placeOf, ruleName, ruleOf } from './nodes.ts';
import type { Origin } from './origin.ts';
import type { WhyNode } from './results.ts';
import { type Computation, type Goal, sourcesOf } from './trace.ts';

const MAX_READS = 12;
const MAX_CHANGES = 3;

/** An origin that lies before the question. It has no computation if that was not watched. */
export interface Past {
  readonly origin: Origin;
  readonly computation: Computation | undefined;
}

/** A slot that an expression read, and that has other values now. */
interface Change {
  readonly at: SlotAt;
  readonly before: Goal;
  readonly now: Goal;
}

/** The origin as it stands today: the same if its source would still give the value, and otherwise one that says so. */
export function revisited(context: Context, fact: Fact, past: Past, latest?: Computation): Origin {
  const { origin, computation } = past;
  const { source } = origin;
  if (source === undefined) return origin;
  const isRecomputed = latest !== undefined && latest !== computation;
  if (isRecomputed && hasLapsed(context, fact, source, latest)) {
    const cached = cachedOrigin(context, fact, past);
    return { ...cached, how: `${cached.how}, though that rule no longer applies` };
  }
  const expression = defaultIn(source) ?? source;
  const changes = changesSince(context, fact, computation, expression);
  // Evaluating the source again might make other instances, and that would be no sign of a change.
  const hasInstances = subterms([context.resolve(fact.value)]).some(isAnonymous);
  if (changes.length === 0 && (hasInstances || !isRecomputed)) return origin;
  if (hasInstances && describes(source)) return cachedOrigin(context, fact, past, changes);
  const now = (isRecomputed ? sourceGoal(latest, expression) : undefined) ?? evaluatedAgain(context, fact, expression);
  if (now === undefined) return origin;
  if (!context.has(now.values, fact.value)) return cachedOrigin(context, fact, past, changes, now);
  return { ...origin, reasons: sourceOrigin(context, fact, source, now).reasons };
}

/** Says that the value was cached, and by which form. `now` is its source, evaluated again. */
export function cachedOrigin(
  context: Context,
  fact: Fact,
  { origin: { source, span }, computation }: Past,
  changes = source === undefined ? [] : changesSince(context, fact, computation, defaultIn(source) ?? source),
  now?: Goal,
): Origin {
  const rule = source === undefined ? undefined : ruleOf(source);
  const kind = source !== undefined && defaultIn(source) !== undefined ? 'the default in ' : '';
  const from = rule ? ` from ${kind}${ruleName(rule, fact.slot)}` : '';
  const reasons = (): WhyNode[] => {
    if (changes.length > 0 || now === undefined) return changes.flatMap((change) => context.account(change.now));
    return [node(`That now gives ${context.listed(now.values ?? [])}.`, span, context.account(now))];
  };
  return { how: `cached${from} ${when(context, computation, changes)}`, span, reasons };
}

/** For an outdated computation that KM took for done, and whose rule would give the wanted value by now. */
export function staleGaps(context: Context, gap: Gap, computation: Computation): WhyNode[] {
  return sourcesOf(computation).flatMap((source) => {
    const changes = changesSince(context, gap, computation, source);
    if (changes.length === 0 || !context.has(evaluatedAgain(context, gap, source)?.values, gap.wanted)) return [];
    const reasons = changes.flatMap(({ now }) => context.account(now));
    return node(`that was cached ${when(context, computation, changes)}.`, placeOf(source), reasons);
  });
}

/** True if something that the computation read has changed since. */
export function isOutdated(context: Context, at: SlotAt, computation: Computation): boolean {
  const hasChanged = (source: Term): boolean => changesSince(context, at, computation, source).length > 0;
  return context.isEarlier(computation) && sourcesOf(computation).some(hasChanged);
}

/** True for a rule that the frame inherited then, and does not now. */
function hasLapsed(context: Context, { frame, slot }: Fact, source: Term, { sources }: Computation): boolean {
  const rule = ruleOf(source);
  if (rule?.kind !== 'every' || rule.slot !== slot || !context.isa(frame, rule.frame)) return false;
  return !sources.inherited.some((each) => ruleOf(each) === rule);
}

function evaluatedAgain(context: Context, { situation }: SlotAt, expression: Term): Goal | undefined {
  const form = context.resolve(expression);
  return form instanceof List ? context.probe(form, situation) : undefined;
}

/** `by the earlier query (the fee of *P), before the weight of *P changed from 5` */
function when(context: Context, computation: Goal | undefined, [change]: readonly Change[]): string {
  if (computation === undefined) return 'by an earlier evaluation';
  const root = rootOf(computation);
  const form = formOf(root.expression);
  const noun = flowOf(form) === 'states' ? 'step' : 'query';
  const by = context.isEarlier(root)
    ? `by the earlier ${noun} ${context.text(root.expression)}`
    : 'earlier in this form';
  if (change === undefined) return by;
  const { at, before } = change;
  const event = isEmpty(before) ? 'had a value' : `changed from ${context.listed(before.values ?? [])}`;
  return `${by}, before the ${at.slot.name} of ${context.text(at.frame)} ${event}`;
}

function changesSince(context: Context, asked: SlotAt, computation: Goal | undefined, expression: Term): Change[] {
  const goal = computation && sourceGoal(computation, expression);
  if (goal === undefined) return [];
  const changes = readsIn(goal)
    .slice(0, MAX_READS)
    .flatMap(({ at, read: before }) => {
      const isItself = at.slot === asked.slot && context.fits(at.frame, asked.frame);
      const situation = at.situation === goal.situation ? asked.situation : at.situation;
      const now = isItself ? undefined : context.probeSlot(at.frame, at.slot, situation);
      return now === undefined || context.agree(before, now) ? [] : { at, before, now };
    });
  return changes.slice(0, MAX_CHANGES);
}
