import { formOf, type Span, type Sym, sym, type Term, W } from '../../km/index.ts';
import { isOutdated, staleGaps } from './cached.ts';
import type { Context } from './context.ts';
import { contributions, defaultIn, type Gap, isAtom, isEmpty, slotReadBy, sourceGoal } from './goals.ts';
import { whyLost, whyNotYet } from './lost-values.ts';
import { whyNoSource } from './no-source.ts';
import { absence, node, placeOf, ruleName, ruleOf } from './nodes.ts';
import type { WhyNode } from './results.ts';
import { type Computation, type Goal, sourcesOf } from './trace.ts';
import { unusedSources } from './unused-sources.ts';

const OVERRIDES = sym('inherit-with-overrides');

/** Each source of the slot that might have given the value, and what kept it from doing so. */
export function whySlotLacks(context: Context, goal: Goal, gap: Gap): WhyNode[] {
  const { slot, wanted } = gap;
  const computation = context.computationOf(goal, gap);
  const lack = isEmpty(goal) || wanted === undefined ? 'has no value' : `lacks ${context.text(wanted)}`;
  const claim = `${context.subject(gap)} ${lack}`;
  const reasons = causesOf(context, goal, gap, computation);
  if (reasons.length === 0) {
    const sources = computation && sourcesOf(computation);
    if (!isEmpty(goal) || sources?.length === 0) return whyNoSource(context, goal, gap, claim);
    const tried = sources?.map((source) =>
      node(`${sourceName(context, source, slot)} gives nothing.`, placeOf(source)),
    );
    return [absence(node(`${claim}.`, goal.expression.span, tried))];
  }
  if (reasons.length > 1) return [node(`${claim}.`, undefined, reasons)];
  const [only] = reasons;
  const clause = only.text.replace(/^(The|It|Its) /, (word) => word.toLowerCase());
  return [{ ...only, text: node(`${claim}: ${clause}`).text }];
}

function causesOf(context: Context, goal: Goal, gap: Gap, computation: Computation | undefined): WhyNode[] {
  if (computation && isOutdated(context, gap, computation)) {
    const stale = staleGaps(context, gap, computation);
    if (stale.length > 0) return stale;
    const fresh = context.recompute(gap);
    if (fresh && !context.isEarlier(fresh)) return causesOf(context, goal, gap, fresh);
  }
  const near = obstacles(context, goal, gap, computation);
  // A slot that is empty has lost whatever it had, be that the wanted value or another.
  const isEnough = near.length > 0 || gap.wanted === undefined || !isEmpty(goal);
  const decisive = isEnough ? near : obstacles(context, goal, { ...gap, wanted: undefined }, computation);
  return [...decisive, ...(computation ? failedSources(context, computation, gap) : [])];
}

/** What took the value away, or kept a source from being used. */
function obstacles(context: Context, goal: Goal, gap: Gap, computation: Computation | undefined): WhyNode[] {
  const found = [
    ...whyLost(context, computation ?? goal, gap),
    ...retractions(context, gap),
    ...(computation ? overrides(context, computation, gap) : []),
  ];
  if (found.length > 0) return found;
  const excluded = computation ? ruledOut(context, computation, gap) : [];
  return [...excluded, ...unusedSources(context, gap, computation), ...whyNotYet(context, gap)];
}

function couldGive(context: Context, source: Term, wanted: Term | undefined): boolean {
  return wanted === undefined || context.mentions(source, wanted);
}

function sourceName(context: Context, source: Term, slot: Sym): string {
  const rule = ruleOf(source);
  return rule ? ruleName(rule, slot) : `Its own ${context.text(source)}`;
}

/** Those that name the wanted value, if any do. Otherwise all that have something to say about it. */
function failedSources(context: Context, computation: Computation, { slot, wanted }: Gap): WhyNode[] {
  const expressions = sourcesOf(computation).filter((source) => !isAtom(source));
  const naming = expressions.filter((source) => couldGive(context, source, wanted));
  const fellShort = (name: string, at: Span | undefined, goal: Goal | undefined): WhyNode[] => {
    const reasons = context.whyNot(goal, wanted);
    return reasons.length === 0 ? [] : [node(`${name} gives ${context.listed(goal?.values ?? [])}.`, at, reasons)];
  };
  const fromRules = (naming.length > 0 ? naming : expressions).flatMap((source) =>
    fellShort(sourceName(context, source, slot), placeOf(source), sourceGoal(computation, defaultIn(source) ?? source)),
  );
  if (fromRules.length > 0 && wanted !== undefined && naming.length > 0) return fromRules;
  const subslots = context.kb.storedValues(slot, W.subslots);
  const fromSubslots = contributions(computation).flatMap((goal) => {
    const at = slotReadBy(goal);
    if (at === undefined || !subslots.includes(at.slot)) return [];
    const below = context.computationOf(goal, at);
    const hasSources = below !== undefined && sourcesOf(below).length > 0;
    if (!hasSources && causesOf(context, goal, { ...at, wanted }, below).length === 0) return [];
    return fellShort(`Its subslot ${at.slot.name}`, context.declaration(at.slot, W.superslots), goal);
  });
  return [...fromRules, ...fromSubslots];
}

/** Rules and defaults that would have given the value, but had to give way. */
function overrides(context: Context, computation: Computation, { frame, slot, wanted }: Gap): WhyNode[] {
  const { own, inherited, overridden, constraints } = computation.sources;
  const held = computation.values ?? [];
  const candidates = (sources: readonly Term[]): Term[] =>
    sources.filter((source) => couldGive(context, source, wanted));
  const yielded = (source: Term, how: string, reasons: WhyNode[]): WhyNode =>
    node(`${sourceName(context, source, slot)} ${how}.`, placeOf(source), reasons);
  const declared = node(`${slot.name} inherits with overrides.`, context.declaration(slot, OVERRIDES));
  const winner = inherited.find((source) => ruleOf(source));
  const overriddenBy = (source: Term, winning: string): WhyNode =>
    yielded(source, `is overridden by ${winning}`, [...context.why(computation), declared]);
  const byClass = candidates(overridden).map((source) =>
    overriddenBy(source, winner === undefined ? 'a nearer one' : sourceName(context, winner, slot)),
  );
  const cutOff = constraints.find((constraint) => formOf(constraint).word === 'no-inheritance');
  const isOverriddenByOwn =
    context.kb.slotManner(slot).overrides &&
    own.some((source) => context.has(held, source) && !context.has(inherited, source));
  const defaults = own.filter((source) => defaultIn(source) !== undefined);
  const byFrame = candidates([...defaults, ...inherited]).flatMap((source) => {
    const goal = sourceGoal(computation, source);
    if (cutOff !== undefined && goal === undefined) {
      const reason = node(`${context.text(frame)} has (no-inheritance) there.`, placeOf(cutOff));
      return yielded(source, 'is shut out', [reason]);
    }
    if (defaultIn(source) !== undefined && held.length > 0)
      return yielded(source, `is a default, and gives way to ${context.listed(held)}`, context.why(computation));
    if (!isOverriddenByOwn || (goal && wanted !== undefined && !context.has(goal.values, wanted))) return [];
    return overriddenBy(source, `the frame's own ${context.listed(held)}`);
  });
  return [...byClass, ...byFrame];
}

/** Values that were offered, as by a default, and that a constraint turned away. */
function ruledOut(context: Context, computation: Computation, { slot, wanted }: Gap): WhyNode[] {
  return (computation.rejections ?? []).flatMap((rejection) => {
    if (rejection.kind !== 'constraint' || (wanted !== undefined && !context.has(rejection.values, wanted))) return [];
    const { constraint, values } = rejection;
    const offers = sourcesOf(computation)
      .filter((source) => !isAtom(source) && values.some((value) => context.mentions(source, value)))
      .map((source) => node(`${sourceName(context, source, slot)} offered it.`, placeOf(source)));
    const text = `the constraint ${context.text(constraint)} rules out ${context.listed(values)}.`;
    return node(text, placeOf(constraint), offers);
  });
}

/** A value that was stated, and then taken back. */
function retractions(context: Context, gap: Gap): WhyNode[] {
  const { wanted } = gap;
  const facts = context.factsSeen(gap);
  const retraction = facts.find(({ effect, values }) => effect === 'retract' && context.has(values, wanted));
  if (retraction) return [node(`${context.listed(retraction.values)} was taken away by also-hasnt.`, retraction.span)];
  const replacement = facts.find(({ effect }) => effect === 'replace');
  const earlier =
    replacement && facts.slice(facts.indexOf(replacement) + 1).find(({ values }) => context.has(values, wanted));
  if (replacement === undefined || earlier === undefined) return [];
  const before = node(`${context.listed(earlier.values)} was stated before that.`, earlier.span);
  const text = `now-has put ${context.listed(replacement.values)} in the place of what it had.`;
  return [node(text, replacement.span, [before])];
}
