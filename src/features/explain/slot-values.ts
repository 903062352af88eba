import { groupBy } from '../../common/group-by.ts';
import { formOf, infix, List, type Rule, Sym, sameTerm, sym, type Term, W } from '../../km/index.ts';
import { type Context, node, placeOf, ruleName, ruleOf } from './context.ts';
import { idleEffects, listedBy } from './effects.ts';
import { contributions, defaultIn, isAtom, pathOf, sourceGoal, stepInto } from './goals.ts';
import type { WhyNode } from './results.ts';
import { type Computation, type Goal, isComputation, sourcesOf } from './trace.ts';

/** KM stores `(result-of action)` and `(precondition-for action)` as reasons. They are no forms. */
const [RESULT_OF, PRECONDITION_FOR] = [sym('result-of'), sym('precondition-for')];

/** One value of one slot. */
interface Fact {
  readonly frame: Sym;
  readonly slot: Sym;
  readonly value: Term;
  readonly situation: Sym;
}

/** Why a slot has each of these values. */
export function whySlotHas(
  context: Context,
  goal: Goal,
  { frame, slot, values }: { frame: Sym; slot: Sym; values: readonly Term[] },
): WhyNode[] {
  const count = goal.values?.length ?? 0;
  const computation = computationOf(context, goal, { frame, slot });
  return values.flatMap((value) => {
    const fact = { frame, slot, value, situation: goal.situation };
    const claim = `${context.subject(frame, slot, goal.situation)} ${count > 1 ? 'includes' : 'is'} ${context.text(value)}`;
    const origins = originsOf(context, fact, computation);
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
export function computationsFor(context: Context, { frame, slot, situation }: Omit<Fact, 'value'>): Computation[] {
  const all = context.trace.computationsOf(frame, slot);
  return context.kb.slotManner(slot).isFluent ? all.filter((each) => each.situation === situation) : all;
}

/** The computation behind a goal that asks for a slot, which may have found it computed already. */
export function computationOf(
  context: Context,
  goal: Goal,
  { frame, slot }: Pick<Fact, 'frame' | 'slot'>,
): Computation | undefined {
  if (isComputation(goal)) return goal;
  const { situation } = goal;
  return computationsFor(context, { frame, slot, situation })[0] ?? context.recompute(frame, slot, situation);
}

/** A slot keeps what it has computed, so a value may come from an earlier computation, or from none that was watched. */
function originsOf(context: Context, fact: Fact, latest: Computation | undefined): Origin[] {
  const stated = statedOrigin(context, fact);
  for (const computation of [...(latest ? [latest] : []), ...computationsFor(context, fact)]) {
    const derived = context.has(computation.values, fact.value) ? derivedOrigins(context, fact, computation) : [];
    if (derived.length > 0) return stated?.isAsserted ? [stated, ...derived] : derived;
  }
  const stored = storedOrigin(context, fact);
  const found = (stated?.isAsserted ? stated : undefined) ?? stored ?? stated ?? inverseOrigin(context, fact);
  return found ? [found] : [];
}

function statedOrigin(
  context: Context,
  { frame, slot, value, situation }: Fact,
): (Origin & { isAsserted: boolean }) | undefined {
  const { isFluent } = context.kb.slotManner(slot);
  const facts = context
    .factsOf(frame, slot)
    .filter((fact) => fact.effect !== 'retract' && context.has(fact.values, value));
  const fact = facts.find((each) => !isFluent || [undefined, situation, W.Global].includes(each.situation));
  return fact && { how: 'as stated', span: fact.span, reasons: noReasons, isAsserted: fact.situation !== undefined };
}

function derivedOrigins(context: Context, fact: Fact, computation: Computation): Origin[] {
  const gives = (goal: Goal | undefined): boolean => context.has(goal?.values, fact.value);
  const isGiver = (rule: Rule | undefined): boolean =>
    computation.ruleValues?.some((given) => given.rule === rule && context.has(given.values, fact.value)) ?? false;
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
      : gives(goal) || isGiver(rule);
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
  const copied = (instance: Term): readonly Term[] =>
    instance instanceof Sym ? context.kb.storedValues(instance, W.clonedFrom) : [];
  for (const original of copied(frame)) {
    if (!(original instanceof Sym)) continue;
    const held = context.kb.storedValues(original, slot);
    const isCopied = [value, ...copied(value)].some((each) => context.has(held, each));
    if (!isCopied && !held.some((each) => each instanceof List)) continue;
    const [root = original] = context.kb.storedValues(original, W.participantOf);
    const kind = root instanceof Sym ? context.listed(context.kb.classesOf(root)) : context.text(root);
    const rule = context.kb
      .rules()
      .find((each) => each.kind === 'prototype' && each.slot === slot && context.fits(each.frame, original));
    const span =
      rule?.span ?? context.factsOf(original, slot)[0]?.span ?? context.kb.writtenFacts(original).at(-1)?.span;
    return { how: `copied from the prototype of ${kind}`, span, reasons: noReasons };
  }
  return undefined;
}

function inverseOrigin(context: Context, { frame, slot, value, situation }: Fact): Origin | undefined {
  if (!(value instanceof Sym)) return undefined;
  const mirrored = { frame: value, slot: context.kb.slotManner(slot).inverse, value: frame, situation };
  const derived = computationsFor(context, mirrored).flatMap((each) =>
    context.has(each.values, frame) ? derivedOrigins(context, mirrored, each) : [],
  );
  const origin = statedOrigin(context, mirrored) ?? derived[0] ?? storedOrigin(context, mirrored);
  if (origin === undefined) return undefined;
  const claim = `${context.subject(value, mirrored.slot, situation)} includes ${context.text(frame)}, ${origin.how}.`;
  const reasons = (): WhyNode[] => [node(claim, origin.span, origin.reasons())];
  return { how: `as the inverse of ${mirrored.slot.name}`, span: origin.span, reasons };
}
