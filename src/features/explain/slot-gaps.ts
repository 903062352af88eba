import { itemsOf, Sym, sym, type Term } from '../../km/index.ts';
import { contributions, headOf, isAtom, isEmpty, pathOf, sourceGoal } from './goals.ts';
import { type Inquiry, node, placeOf, ruleName, ruleOf } from './inquiry.ts';
import { whyNoSource } from './no-source.ts';
import type { WhyNode } from './results.ts';
import { whyLost } from './situations.ts';
import { computationOf } from './slot-values.ts';
import type { Computation, Goal } from './trace.ts';

/** A slot that lacks the wanted value or, with none wanted, any value. */
export interface Gap {
  readonly frame: Sym;
  readonly slot: Sym;
  readonly wanted: Term | undefined;
}

/** Each source of the slot that might have given the value, and what kept it from doing so. */
export function whySlotLacks(inquiry: Inquiry, goal: Goal, gap: Gap): WhyNode[] {
  const { frame, slot, wanted } = gap;
  const { situation } = goal;
  const computation = computationOf(inquiry, goal, gap);
  const lack = isEmpty(goal) || wanted === undefined ? 'has no value' : `lacks ${inquiry.text(wanted)}`;
  const claim = `${inquiry.subject(frame, slot, situation)} ${lack}`;
  const decisive = [
    ...whyLost(inquiry, computation ?? goal, gap),
    ...retractions(inquiry, gap),
    ...(computation ? overrides(inquiry, computation, gap) : []),
  ];
  const failed = computation ? failedSources(inquiry, computation, gap) : [];
  const excluded = computation && decisive.length === 0 ? ruledOut(inquiry, computation, gap) : [];
  const reasons = [...decisive, ...excluded, ...failed];
  if (reasons.length === 0) {
    const sources = computation && [...computation.sources.own, ...computation.sources.inherited];
    if (!isEmpty(goal) || sources?.length === 0) return whyNoSource(inquiry, goal, gap, claim);
    const tried = sources?.map((source) =>
      node(`${sourceName(inquiry, source, slot)} gives nothing.`, placeOf(source)),
    );
    return [node(`${claim}.`, goal.expression.span, tried)];
  }
  if (reasons.length > 1) return [node(`${claim}.`, undefined, reasons)];
  const [only] = reasons;
  const clause = only.text.replace(/^(The|It|Its) /, (word) => word.toLowerCase());
  return [{ ...only, text: node(`${claim}: ${clause}`).text }];
}

function couldGive(inquiry: Inquiry, source: Term, wanted: Term | undefined): boolean {
  return wanted === undefined || inquiry.mentions(source, wanted);
}

function sourceName(inquiry: Inquiry, source: Term, slot: Sym): string {
  const rule = ruleOf(source);
  return rule ? ruleName(rule, slot) : `Its own ${inquiry.text(source)}`;
}

/** Those that name the wanted value, if any do. Otherwise all that have something to say about it. */
function failedSources(inquiry: Inquiry, computation: Computation, { slot, wanted }: Gap): WhyNode[] {
  const { own, inherited } = computation.sources;
  const expressions = [...own, ...inherited].filter((source) => !isAtom(source));
  const naming = expressions.filter((source) => couldGive(inquiry, source, wanted));
  const fromRules = (naming.length > 0 ? naming : expressions).flatMap((source) => {
    const goal = sourceGoal(computation, headOf(source) === ':default' ? itemsOf(source)[1] : source);
    const name = sourceName(inquiry, source, slot);
    const reasons = inquiry.whyNot(goal, wanted);
    if (goal === undefined || reasons.length === 0) return [];
    return [node(`${name} gives ${inquiry.listed(goal.values ?? [])}.`, placeOf(source), reasons)];
  });
  if (fromRules.length > 0 && wanted !== undefined && naming.length > 0) return fromRules;
  const subslots = inquiry.kb.storedValues(slot, sym('subslots'));
  const fromSubslots = contributions(computation).filter((goal) => {
    const hasSources = goal.sources !== undefined && goal.sources.own.length + goal.sources.inherited.length > 0;
    return hasSources && subslots.some((subslot) => subslot === pathOf(goal.expression)?.slot);
  });
  return [...fromRules, ...fromSubslots.flatMap((goal) => throughSubslot(inquiry, goal, wanted))];
}

function throughSubslot(inquiry: Inquiry, goal: Goal, wanted: Term | undefined): WhyNode[] {
  const subslot = pathOf(goal.expression)?.slot;
  const reasons = inquiry.whyNot(goal, wanted);
  if (subslot === undefined || reasons.length === 0) return [];
  const text = `Its subslot ${subslot.name} gives ${inquiry.listed(goal.values ?? [])}.`;
  return [node(text, inquiry.declaration(subslot, 'superslots'), reasons)];
}

/** Rules and defaults that would have given the value, but had to give way. */
function overrides(inquiry: Inquiry, computation: Computation, { frame, slot, wanted }: Gap): WhyNode[] {
  const { own, inherited, overridden, constraints } = computation.sources;
  const held = computation.values ?? [];
  const candidates = (sources: readonly Term[]): Term[] =>
    sources.filter((source) => couldGive(inquiry, source, wanted));
  const yielded = (source: Term, how: string, reasons: WhyNode[]): WhyNode =>
    node(`${sourceName(inquiry, source, slot)} ${how}.`, placeOf(source), reasons);
  const declared = node(`${slot.name} inherits with overrides.`, inquiry.declaration(slot, 'inherit-with-overrides'));
  const winner = inherited.find((source) => ruleOf(source));
  const byClass = candidates(overridden).map((source) => {
    const how = `is overridden by ${winner === undefined ? 'a nearer one' : sourceName(inquiry, winner, slot)}`;
    return yielded(source, how, [...inquiry.why(computation), declared]);
  });
  const cutOff = constraints.find((constraint) => headOf(constraint) === 'no-inheritance');
  const isOverriddenByOwn =
    inquiry.kb.slotManner(slot).overrides &&
    own.some((source) => inquiry.has(held, source) && !inquiry.has(inherited, source));
  const byFrame = candidates([...own.filter((source) => headOf(source) === ':default'), ...inherited]).flatMap(
    (source) => {
      const goal = sourceGoal(computation, source);
      if (cutOff !== undefined && goal === undefined)
        return [
          yielded(source, 'is shut out', [node(`${inquiry.text(frame)} has (no-inheritance) there.`, placeOf(cutOff))]),
        ];
      if (headOf(source) === ':default' && held.length > 0)
        return [yielded(source, `is a default, and gives way to ${inquiry.listed(held)}`, inquiry.why(computation))];
      if (!isOverriddenByOwn || (goal && wanted !== undefined && !inquiry.has(goal.values, wanted))) return [];
      return [
        yielded(source, `is overridden by the frame's own ${inquiry.listed(held)}`, [
          ...inquiry.why(computation),
          declared,
        ]),
      ];
    },
  );
  return [...byClass, ...byFrame];
}

/** Values that were offered, as by a default, and that a constraint turned away. */
function ruledOut(inquiry: Inquiry, { rejections = [], sources }: Computation, { slot, wanted }: Gap): WhyNode[] {
  return rejections.flatMap((rejection) => {
    if (rejection.kind !== 'constraint' || (wanted !== undefined && !inquiry.has(rejection.values, wanted))) return [];
    const { constraint, values } = rejection;
    const offers = [...sources.own, ...sources.inherited]
      .filter((source) => !isAtom(source) && values.some((value) => inquiry.mentions(source, value)))
      .map((source) => node(`${sourceName(inquiry, source, slot)} offered it.`, placeOf(source)));
    return [
      node(
        `the constraint ${inquiry.text(constraint)} rules out ${inquiry.listed(values)}.`,
        placeOf(constraint),
        offers,
      ),
    ];
  });
}

/** A value that was stated, and then taken back. */
function retractions(inquiry: Inquiry, { frame, slot, wanted }: Gap): WhyNode[] {
  const facts = inquiry.factsOf(frame, slot);
  const isAbout = (values: readonly Term[]): boolean =>
    wanted === undefined ? values.length > 0 : inquiry.has(values, wanted);
  const retraction = facts.find(({ effect, values }) => effect === 'retract' && isAbout(values));
  if (retraction) return [node(`${inquiry.listed(retraction.values)} was taken away by also-hasnt.`, retraction.span)];
  const replacement = facts.find(({ effect }) => effect === 'replace');
  const earlier = replacement && facts.slice(facts.indexOf(replacement) + 1).find(({ values }) => isAbout(values));
  if (replacement === undefined || earlier === undefined) return [];
  const before = node(`${inquiry.listed(earlier.values)} was stated before that.`, earlier.span);
  return [
    node(`now-has put ${inquiry.listed(replacement.values)} in the place of what it had.`, replacement.span, [before]),
  ];
}
