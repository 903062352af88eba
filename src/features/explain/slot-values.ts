import { groupBy } from '../../common/collections.ts';
import { formOf, infix, List, type Rule, Sym, sameTerm, sym, type Term, W } from '../../km/index.ts';
import { type Context, node, placeOf, ruleName, ruleOf } from './context.ts';
import { contributions, defaultIn, isAtom, pathOf, type SlotAt, sourceGoal } from './goals.ts';
import type { WhyNode } from './results.ts';
import { idleEffects, listedBy, stepInto } from './situations.ts';
import { type Computation, type Goal, sourcesOf } from './trace.ts';

/** KM stores `(result-of action)` and `(precondition-for action)` as reasons. They are no forms. */
const [RESULT_OF, PRECONDITION_FOR] = [sym('result-of'), sym('precondition-for')];

/** One value of one slot. */
type Fact = SlotAt & { readonly value: Term };

/** Why a slot has each of these values. */
export function whySlotHas(context: Context, goal: Goal, at: SlotAt, values: readonly Term[]): WhyNode[] {
  const count = goal.values?.length ?? 0;
  const computation = context.computationOf(goal, at);
  return values.flatMap((value) => {
    const claim = `${context.subject(at)} ${count > 1 ? 'includes' : 'is'} ${context.text(value)}`;
    const origins = originsOf(context, { ...at, value }, computation);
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

/** A slot keeps what it has computed, so a value may come from an earlier computation, or from none that was watched. */
function originsOf(context: Context, fact: Fact, latest: Computation | undefined): Origin[] {
  const stated = statedOrigin(context, fact);
  for (const computation of [...(latest ? [latest] : []), ...context.computationsOf(fact)]) {
    const derived = context.has(computation.values, fact.value) ? derivedOrigins(context, fact, computation) : [];
    if (derived.length > 0) return stated?.isAsserted ? [stated, ...derived] : derived;
  }
  const stored = storedOrigin(context, fact);
  const found = (stated?.isAsserted ? stated : undefined) ?? stored ?? stated ?? inverseOrigin(context, fact);
  return found ? [found] : [];
}

function statedOrigin(context: Context, fact: Fact): (Origin & { isAsserted: boolean }) | undefined {
  const { frame, slot, value, situation } = fact;
  const { isFluent } = context.kb.slotManner(slot);
  const stated = context.factsOf(frame, slot).find((each) => {
    const isSeen = !isFluent || [undefined, situation, W.Global].includes(each.situation);
    return isSeen && each.effect !== 'retract' && context.has(each.values, value);
  });
  if (stated === undefined) return undefined;
  return { how: 'as stated', span: stated.span, reasons: noReasons, isAsserted: stated.situation !== undefined };
}

function derivedOrigins(context: Context, fact: Fact, computation: Computation): Origin[] {
  const gives = (given?: Pick<Goal, 'values'>): boolean => context.has(given?.values, fact.value);
  const fromSources = sourcesOf(computation).flatMap((source): Origin[] => {
    const rule = ruleOf(source);
    // What an earlier computation stored is no source of its own.
    if (rule === undefined && sameTerm(context.resolve(source), context.resolve(fact.value))) return [];
    // A definition gives what it asks for, but the instance had to have that first.
    if (rule?.kind === 'definition' && gainedByDefinition(context, fact.frame, rule.frame)) return [];
    const isDefault = defaultIn(source) !== undefined;
    const goal = sourceGoal(computation, defaultIn(source) ?? source);
    const isWritten = isAtom(source)
      ? rule !== undefined && context.fits(source, fact.value)
      : gives(goal) || computation.ruleValues?.some((given) => given.rule === rule && gives(given));
    const isOwnDefault = isDefault && context.mentions(source, fact.value);
    if (!isWritten && !isOwnDefault) return [];
    const reasons = (): WhyNode[] => [...context.why(goal, fact.value), ...gainedClass(context, fact, rule)];
    const span = placeOf(source);
    if (rule) return [{ how: `${isDefault ? 'as the default in' : 'by'} ${ruleName(rule, fact.slot)}`, span, reasons }];
    return [prototypeOrigin(context, fact) ?? { how: `from its own ${context.text(source)}`, span, reasons }];
  });
  const fromElsewhere = contributions(computation).flatMap((goal): Origin[] => {
    if (!gives(goal) || goal.expression.source !== undefined) return [];
    const subslot = pathOf(goal.expression)?.slot;
    const reasons = (): WhyNode[] => context.why(goal, fact.value);
    if (formOf(goal.expression).word === 'in-situation') return [carriedOver(context, fact, goal)];
    if (subslot === undefined || !context.has(context.kb.storedValues(fact.slot, W.subslots), subslot)) return [];
    const span = context.factsOf(subslot, W.superslots)[0]?.span ?? context.declaration(fact.slot, W.subslots);
    return [{ how: `through its subslot ${subslot.name}`, span, reasons }];
  });
  const all = [...fromSources, ...fromElsewhere];
  return [...groupBy(all, ({ how, span }) => `${how} ${span?.offset}`).values()].map(([first]) => first);
}

/** Goes back to the situation in which the value began, past those that only passed it on. */
function carriedOver(context: Context, fact: Fact, projection: Goal): Origin {
  let start = projection;
  let earlier: Goal | undefined = projection;
  const actions: Sym[] = [];
  while (earlier && context.has(earlier.values, fact.value)) {
    start = earlier;
    const action = stepInto(context.kb, start.situation)?.action;
    if (action) actions.push(action);
    earlier = start.children.at(-1)?.children.find(({ expression }) => formOf(expression).word === 'in-situation');
  }
  const spared = actions.length > 0 ? ` and ${context.listed(actions)} did not delete it` : '';
  const how = `carried over from ${context.text(formOf(start.expression).situation ?? start.situation)}, as ${fact.slot.name} is inertial${spared}`;
  const reasons = (): WhyNode[] => [
    ...actions.flatMap((action) => idleEffects(context, action, 'delete', fact.slot)),
    ...context.why(start.children.at(-1), fact.value),
  ];
  return { how, span: context.declaration(fact.slot, W.fluentStatus), reasons };
}

/** A rule may apply only because the frame has met a definition. */
function gainedClass(context: Context, { frame, situation }: Fact, rule: Rule | undefined): WhyNode[] {
  if (rule === undefined || !gainedByDefinition(context, frame, rule.frame)) return [];
  return context.why(context.probe(infix(frame, W.isa, rule.frame), situation));
}

function gainedByDefinition(context: Context, frame: Sym, className: Sym): boolean {
  const { kb } = context;
  if (kb.classesNarrowedBy(className).length === 0 || !context.isa(frame, className)) return false;
  const stated = context.factsOf(frame, W.instanceOf).flatMap(({ values }) => values);
  return !stated.some((name) => name instanceof Sym && kb.isSubclass(name, className));
}

/** From the reasons that KM keeps itself, which also cover what was computed while the KB loaded. */
function storedOrigin(context: Context, fact: Fact): Origin | undefined {
  const { frame, slot, value, situation } = fact;
  for (const reason of context.kb.storedReasons(frame, slot, value, situation)) {
    const rule = ruleOf(reason);
    if (reason.items[0] === RESULT_OF || reason.items[0] === PRECONDITION_FOR)
      return actionOrigin(context, fact, reason);
    if (rule?.kind === 'definition' && gainedByDefinition(context, frame, rule.frame)) continue;
    if (rule) return { how: `by ${ruleName(rule, slot)}`, span: placeOf(reason), reasons: noReasons };
    if (reason.span) return { how: `from ${context.text(reason)}`, span: reason.span, reasons: noReasons };
  }
  return prototypeOrigin(context, fact);
}

function actionOrigin(context: Context, fact: Fact, reason: List): Origin {
  const [mark, action] = reason.items;
  const isEffect = mark === RESULT_OF;
  const how = isEffect
    ? `added by the action ${context.text(action)}`
    : `assumed as a precondition of ${context.text(action)}`;
  const listed = listedBy(context, action, isEffect ? W.addList : W.pcsList, fact);
  return { how, span: listed?.span, reasons: () => (listed ? context.why(listed.goal, listed.triple) : []) };
}

function prototypeOrigin(context: Context, { frame, slot, value }: Fact): Origin | undefined {
  const { kb } = context;
  const copies = [value, ...(value instanceof Sym ? kb.storedValues(value, W.clonedFrom) : [])];
  const original = kb.storedValues(frame, W.clonedFrom).find((each) => {
    const held = each instanceof Sym ? kb.storedValues(each, slot) : [];
    return copies.some((copy) => context.has(held, copy)) || held.some((term) => term instanceof List);
  });
  if (!(original instanceof Sym)) return undefined;
  const [root = original] = kb.storedValues(original, W.participantOf);
  const kind = root instanceof Sym ? context.listed(kb.classesOf(root)) : context.text(root);
  const rules = kb.rules().filter((each) => each.kind === 'prototype' && each.slot === slot);
  const rule = rules.find((each) => context.fits(each.frame, original));
  const span = rule?.span ?? context.factsOf(original, slot)[0]?.span ?? kb.writtenFacts(original).at(-1)?.span;
  return { how: `copied from the prototype of ${kind}`, span, reasons: noReasons };
}

function inverseOrigin(context: Context, { frame, slot, value, situation }: Fact): Origin | undefined {
  if (!(value instanceof Sym)) return undefined;
  const mirrored = { frame: value, slot: context.kb.slotManner(slot).inverse, value: frame, situation };
  const givers = context.computationsOf(mirrored).filter(({ values }) => context.has(values, frame));
  const derived = givers.flatMap((each) => derivedOrigins(context, mirrored, each));
  const origin = statedOrigin(context, mirrored) ?? derived[0] ?? storedOrigin(context, mirrored);
  if (origin === undefined) return undefined;
  const claim = `${context.subject(mirrored)} includes ${context.text(frame)}, ${origin.how}.`;
  const reasons = (): WhyNode[] => [node(claim, origin.span, origin.reasons())];
  return { how: `as the inverse of ${mirrored.slot.name}`, span: origin.span, reasons };
}
