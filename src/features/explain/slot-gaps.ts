import { formOf, type Span, type Sym, sym, type Term, W } from '../../km/index.ts';
import { type Context, node, placeOf, ruleName, ruleOf } from './context.ts';
import { contributions, defaultIn, isAtom, isEmpty, pathOf, type SlotAt, sourceGoal } from './goals.ts';
import { whyNoSource } from './no-source.ts';
import type { WhyNode } from './results.ts';
import { whyLost } from './situations.ts';
import { type Computation, type Goal, isComputation, sourcesOf } from './trace.ts';

const OVERRIDES = sym('inherit-with-overrides');

/** A slot that lacks the wanted value or, with none wanted, any value. */
export type Gap = SlotAt & { readonly wanted: Term | undefined };

/** Each source of the slot that might have given the value, and what kept it from doing so. */
export function whySlotLacks(context: Context, goal: Goal, gap: Gap): WhyNode[] {
  const { slot, wanted } = gap;
  const computation = context.computationOf(goal, gap);
  const lack = isEmpty(goal) || wanted === undefined ? 'has no value' : `lacks ${context.text(wanted)}`;
  const claim = `${context.subject(gap)} ${lack}`;
  const decisive = [
    ...whyLost(context, computation ?? goal, gap),
    ...retractions(context, gap),
    ...(computation ? overrides(context, computation, gap) : []),
  ];
  const failed = computation ? failedSources(context, computation, gap) : [];
  const excluded = computation && decisive.length === 0 ? ruledOut(context, computation, gap) : [];
  const reasons = [...decisive, ...excluded, ...failed];
  if (reasons.length === 0) {
    const sources = computation && sourcesOf(computation);
    if (!isEmpty(goal) || sources?.length === 0) return whyNoSource(context, goal, gap, claim);
    const tried = sources?.map((source) =>
      node(`${sourceName(context, source, slot)} gives nothing.`, placeOf(source)),
    );
    return [node(`${claim}.`, goal.expression.span, tried)];
  }
  if (reasons.length > 1) return [node(`${claim}.`, undefined, reasons)];
  const [only] = reasons;
  const clause = only.text.replace(/^(The|It|Its) /, (word) => word.toLowerCase());
  return [{ ...only, text: node(`${claim}: ${clause}`).text }];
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
    const subslot = isComputation(goal) && sourcesOf(goal).length > 0 ? pathOf(goal.expression)?.slot : undefined;
    if (subslot === undefined || !subslots.includes(subslot)) return [];
    return fellShort(`Its subslot ${subslot.name}`, context.declaration(subslot, W.superslots), goal);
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
function retractions(context: Context, { frame, slot, wanted }: Gap): WhyNode[] {
  const facts = context.factsOf(frame, slot);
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
