import { itemsOf, List, list, type Rule, Sym, sameTerm, sym, type Term } from '../../km/index.ts';
import { idleEffects, listedBy } from './effects.ts';
import { contributions, headOf, isAtom, pathOf, sourceGoal, stepInto } from './goals.ts';
import { type Inquiry, node, placeOf, ruleName, ruleOf } from './inquiry.ts';
import type { WhyNode } from './results.ts';
import { type Computation, type Goal, isComputation } from './trace.ts';

/** One value of one slot. */
export interface Fact {
  readonly frame: Sym;
  readonly slot: Sym;
  readonly value: Term;
  readonly situation: Sym;
}

/** Why a slot has each of these values. */
export function whySlotHas(
  inquiry: Inquiry,
  goal: Goal,
  { frame, slot, values }: { frame: Sym; slot: Sym; values: readonly Term[] },
): WhyNode[] {
  const count = goal.values?.length ?? 0;
  const computation = computationOf(inquiry, goal, { frame, slot });
  return values.flatMap((value) => {
    const fact = { frame, slot, value, situation: goal.situation };
    const claim = `${inquiry.subject(frame, slot, goal.situation)} ${count > 1 ? 'includes' : 'is'} ${inquiry.text(value)}`;
    const origins = originsOf(inquiry, fact, computation);
    if (origins.length === 0) return [node(`${claim}.`)];
    const [only] = origins;
    if (origins.length === 1) return [node(`${claim}, ${only.how}.`, only.span, only.reasons())];
    const each = origins.map(({ how, span, reasons }) =>
      node(`${how[0].toUpperCase()}${how.slice(1)}.`, span, reasons()),
    );
    return [node(`${claim}, from ${origins.length} sources that KM has unified.`, origins[0].span, each)];
  });
}

/** One way in which a slot came by a value. */
interface Origin {
  /** Goes on from the claim: `by the rule of every Cup`. */
  readonly how: string;
  readonly span: List['span'];
  readonly reasons: () => WhyNode[];
}

const noReasons = (): WhyNode[] => [];

/** The computations of the slot that could be seen from the situation, newest first. */
export function computationsFor(inquiry: Inquiry, { frame, slot, situation }: Omit<Fact, 'value'>): Computation[] {
  const all = inquiry.trace.computationsOf(frame, slot);
  return inquiry.kb.slotManner(slot).isFluent ? all.filter((each) => each.situation === situation) : all;
}

/** The computation behind a goal that asks for a slot, which may have found it computed already. */
export function computationOf(
  inquiry: Inquiry,
  goal: Goal,
  { frame, slot }: Pick<Fact, 'frame' | 'slot'>,
): Computation | undefined {
  if (isComputation(goal)) return goal;
  const { situation } = goal;
  return computationsFor(inquiry, { frame, slot, situation })[0] ?? inquiry.recompute(frame, slot, situation);
}

/** A slot keeps what it has computed, so a value may come from an earlier computation, or from none that was watched. */
function originsOf(inquiry: Inquiry, fact: Fact, latest: Computation | undefined): Origin[] {
  const stated = statedOrigin(inquiry, fact);
  for (const computation of [...(latest ? [latest] : []), ...computationsFor(inquiry, fact)]) {
    const derived = inquiry.has(computation.values, fact.value) ? derivedOrigins(inquiry, fact, computation) : [];
    if (derived.length > 0) return stated?.isAsserted ? [stated, ...derived] : derived;
  }
  const stored = storedOrigin(inquiry, fact);
  const found = (stated?.isAsserted ? stated : undefined) ?? stored ?? stated ?? inverseOrigin(inquiry, fact);
  return found ? [found] : [];
}

function statedOrigin(
  inquiry: Inquiry,
  { frame, slot, value, situation }: Fact,
): (Origin & { isAsserted: boolean }) | undefined {
  const { isFluent } = inquiry.kb.slotManner(slot);
  const facts = inquiry
    .factsOf(frame, slot)
    .filter((fact) => fact.effect !== 'retract' && inquiry.has(fact.values, value));
  const fact = facts.find((each) => !isFluent || [undefined, situation, sym('*Global')].includes(each.situation));
  return fact && { how: 'as stated', span: fact.span, reasons: noReasons, isAsserted: fact.situation !== undefined };
}

function derivedOrigins(inquiry: Inquiry, fact: Fact, computation: Computation): Origin[] {
  const { own, inherited } = computation.sources;
  const gives = (goal: Goal | undefined): boolean => inquiry.has(goal?.values, fact.value);
  const isGiver = (rule: Rule | undefined): boolean =>
    computation.gifts?.some((gift) => gift.rule === rule && inquiry.has(gift.values, fact.value)) ?? false;
  const fromSources = [...own, ...inherited].flatMap((source): Origin[] => {
    const rule = ruleOf(source);
    // What an earlier computation stored is no source of its own.
    if (rule === undefined && sameTerm(inquiry.resolve(source), inquiry.resolve(fact.value))) return [];
    // A definition gives what it asks for, but the instance had to have that first.
    if (rule?.kind === 'definition' && gainedByDefinition(inquiry, fact.frame, rule.frame)) return [];
    const isDefault = headOf(source) === ':default';
    const goal = sourceGoal(computation, isDefault ? itemsOf(source)[1] : source);
    const isWritten = isAtom(source)
      ? rule !== undefined && inquiry.fits(source, fact.value)
      : gives(goal) || isGiver(rule);
    const isOwnDefault = isDefault && inquiry.mentions(source, fact.value);
    if (!isWritten && !isOwnDefault) return [];
    const reasons = (): WhyNode[] => [...inquiry.why(goal, fact.value), ...gainedClass(inquiry, fact, rule)];
    if (rule)
      return [
        {
          how: `${isDefault ? 'as the default in' : 'by'} ${ruleName(rule, fact.slot)}`,
          span: placeOf(source),
          reasons,
        },
      ];
    return [
      prototypeOrigin(inquiry, fact) ?? { how: `from its own ${inquiry.text(source)}`, span: placeOf(source), reasons },
    ];
  });
  const fromElsewhere = contributions(computation).flatMap((goal): Origin[] => {
    if (!gives(goal) || goal.expression.source !== undefined) return [];
    const subslot = pathOf(goal.expression)?.slot;
    const reasons = (): WhyNode[] => inquiry.why(goal, fact.value);
    if (headOf(goal.expression) === 'in-situation') return [carriedOver(inquiry, fact, goal)];
    if (subslot === undefined || !inquiry.has(inquiry.kb.storedValues(fact.slot, sym('subslots')), subslot)) return [];
    const span = inquiry.factsOf(subslot, sym('superslots'))[0]?.span ?? inquiry.declaration(fact.slot, 'subslots');
    return [{ how: `through its subslot ${subslot.name}`, span, reasons }];
  });
  const texts = new Set<string>();
  return [...fromSources, ...fromElsewhere].filter(({ how, span }) => {
    const key = `${how} ${span?.offset}`;
    return !texts.has(key) && texts.add(key);
  });
}

/** Goes back to the situation in which the value began, past those that only passed it on. */
function carriedOver(inquiry: Inquiry, fact: Fact, projection: Goal): Origin {
  let start = projection;
  let earlier: Goal | undefined = projection;
  const actions: Sym[] = [];
  while (earlier && inquiry.has(earlier.values, fact.value)) {
    start = earlier;
    const action = stepInto(inquiry.kb, start.situation)?.action;
    if (action) actions.push(action);
    earlier = start.children.at(-1)?.children.find(({ expression }) => headOf(expression) === 'in-situation');
  }
  const spared = actions.length > 0 ? ` and ${inquiry.listed(actions)} did not delete it` : '';
  const how = `carried over from ${inquiry.text(start.expression.items[1])}, as ${fact.slot.name} is inertial${spared}`;
  const reasons = (): WhyNode[] => [
    ...actions.flatMap((action) => idleEffects(inquiry, action, 'delete', fact.slot)),
    ...inquiry.why(start.children.at(-1), fact.value),
  ];
  return { how, span: inquiry.declaration(fact.slot, 'fluent-status'), reasons };
}

/** A rule may apply only because the frame has met a definition. */
function gainedClass(inquiry: Inquiry, { frame, situation }: Fact, rule: Rule | undefined): WhyNode[] {
  if (rule === undefined || !gainedByDefinition(inquiry, frame, rule.frame)) return [];
  return inquiry.why(inquiry.probe(list([frame, sym('isa'), rule.frame]), situation));
}

function gainedByDefinition(inquiry: Inquiry, frame: Sym, className: Sym): boolean {
  const { kb } = inquiry;
  if (kb.classesNarrowedBy(className).length === 0 || !inquiry.isa(frame, className)) return false;
  const stated = inquiry.factsOf(frame, sym('instance-of')).flatMap(({ values }) => values);
  return !stated.some((name) => name instanceof Sym && kb.isSubclass(name, className));
}

/** From the reasons that KM keeps itself, which also cover what was computed while the KB loaded. */
function storedOrigin(inquiry: Inquiry, fact: Fact): Origin | undefined {
  const { frame, slot, value, situation } = fact;
  for (const reason of inquiry.kb.storedReasons(frame, slot, value, situation)) {
    const rule = ruleOf(reason);
    const head = headOf(reason);
    if (head === 'result-of' || head === 'precondition-for') return actionOrigin(inquiry, fact, reason);
    if (rule?.kind === 'definition' && gainedByDefinition(inquiry, frame, rule.frame)) continue;
    if (rule) return { how: `by ${ruleName(rule, slot)}`, span: placeOf(reason), reasons: noReasons };
    if (reason.span) return { how: `from ${inquiry.text(reason)}`, span: reason.span, reasons: noReasons };
  }
  return prototypeOrigin(inquiry, fact);
}

function actionOrigin(inquiry: Inquiry, fact: Fact, reason: List): Origin {
  const action = reason.items[1];
  const isEffect = headOf(reason) === 'result-of';
  const how = isEffect
    ? `added by the action ${inquiry.text(action)}`
    : `assumed as a precondition of ${inquiry.text(action)}`;
  const listed = listedBy(inquiry, action, sym(isEffect ? 'add-list' : 'pcs-list'), fact);
  return { how, span: listed?.span, reasons: () => (listed ? inquiry.why(listed.goal, listed.triple) : []) };
}

function prototypeOrigin(inquiry: Inquiry, { frame, slot, value }: Fact): Origin | undefined {
  const copied = (instance: Term): readonly Term[] =>
    instance instanceof Sym ? inquiry.kb.storedValues(instance, sym('cloned-from')) : [];
  for (const original of copied(frame)) {
    if (!(original instanceof Sym)) continue;
    const held = inquiry.kb.storedValues(original, slot);
    if (
      ![value, ...copied(value)].some((each) => inquiry.has(held, each)) &&
      !held.some((each) => each instanceof List)
    )
      continue;
    const [root = original] = inquiry.kb.storedValues(original, sym('prototype-participant-of'));
    const kind = root instanceof Sym ? inquiry.listed(inquiry.kb.classesOf(root)) : inquiry.text(root);
    const rule = inquiry.kb
      .rules()
      .find((each) => each.kind === 'prototype' && each.slot === slot && inquiry.fits(each.frame, original));
    const span =
      rule?.span ?? inquiry.factsOf(original, slot)[0]?.span ?? inquiry.kb.writtenFacts(original).at(-1)?.span;
    return { how: `copied from the prototype of ${kind}`, span, reasons: noReasons };
  }
  return undefined;
}

function inverseOrigin(inquiry: Inquiry, { frame, slot, value, situation }: Fact): Origin | undefined {
  if (!(value instanceof Sym)) return undefined;
  const mirrored = { frame: value, slot: inquiry.kb.slotManner(slot).inverse, value: frame, situation };
  const derived = computationsFor(inquiry, mirrored).flatMap((each) =>
    inquiry.has(each.values, frame) ? derivedOrigins(inquiry, mirrored, each) : [],
  );
  const origin = statedOrigin(inquiry, mirrored) ?? derived[0] ?? storedOrigin(inquiry, mirrored);
  if (origin === undefined) return undefined;
  const claim = `${inquiry.subject(value, mirrored.slot, situation)} includes ${inquiry.text(frame)}, ${origin.how}.`;
  return {
    how: `as the inverse of ${mirrored.slot.name}`,
    span: origin.span,
    reasons: () => [node(claim, origin.span, origin.reasons())],
  };
}
