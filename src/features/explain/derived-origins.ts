// Values that a computation got from rules, from the frame's own expressions, and from subslots.
import { firstOfEach } from '../../common/collections.ts';
import { infix, isAnonymous, List, type Rule, Sym, sameTerm, subterms, type Term, W } from '../../km/index.ts';
import type { Context } from './context.ts';
import { contributions, defaultIn, describedBy, type Fact, isAtom, isSamePlace, pathOf, sourceGoal } from './goals.ts';
import { placeOf, ruleName, ruleOf } from './nodes.ts';
import type { Origin } from './origin.ts';
import type { WhyNode } from './results.ts';
import { type Computation, type Goal, sourcesOf } from './trace.ts';

export interface Derivation {
  /** What gave the very value. */
  readonly givers: readonly Origin[];
  /** What gave an instance or an `(a Class …)` that KM only unified with it. */
  readonly describers: readonly Origin[];
}

export function derivationOf(context: Context, fact: Fact, computation: Computation): Derivation {
  const found = context.has(computation.values, fact.value)
    ? sourcesOf(computation).flatMap((source) => contributionOf(context, fact, computation, source) ?? [])
    : [];
  const all = distinctOrigins([...found.filter(({ gives }) => gives), ...subslotOrigins(context, fact, computation)]);
  const firm = all.filter((origin) => !isDefault(origin));
  return { givers: firm.length > 0 ? firm : all, describers: distinctOrigins(found.filter(({ gives }) => !gives)) };
}

export function isDefault({ source }: Origin): boolean {
  return source !== undefined && defaultIn(source) !== undefined;
}

/** True if the text has an `(a Class …)`, so that each evaluation may make another instance. */
export function describes(source: Term): boolean {
  return subterms([source]).some((term) => describedBy(term) !== undefined);
}

export function distinctOrigins(origins: readonly Origin[]): Origin[] {
  return firstOfEach(origins, ({ how, span }) => `${how} ${span?.offset}`);
}

function contributionOf(
  context: Context,
  fact: Fact,
  computation: Computation,
  source: Term,
): (Origin & { gives: boolean }) | undefined {
  const { frame, value } = fact;
  const has = (given?: Pick<Goal, 'values'>): boolean => context.has(given?.values, value);
  const rule = computation.sources.inherited.includes(source) ? ruleBehind(context, fact, source) : ruleOf(source);
  // What the frame holds already is no source of this computation.
  if (rule === undefined && sameTerm(context.resolve(source), context.resolve(value))) return undefined;
  // A definition gives what it asks for, but the instance had to have that first.
  if (rule?.kind === 'definition' && gainedByDefinition(context, frame, rule.frame)) return undefined;
  const fallback = defaultIn(source);
  const goal = sourceGoal(computation, fallback ?? source);
  const isWritten = isAtom(source)
    ? rule !== undefined && context.fits(source, value)
    : has(goal) || computation.ruleValues?.some((given) => given.rule === rule && has(given));
  if (!isWritten && !(fallback !== undefined && context.mentions(source, value))) return undefined;
  // Unification gives several names to one value, and so only the name that the goal itself gave will do.
  const resolved = context.resolve(value);
  const isGiven = has(goal) ? (goal?.values ?? []).some((each) => sameTerm(each, resolved)) : !describes(source);
  const gives = isGiven || resolved instanceof List;
  return { ...sourceOrigin(context, fact, source, goal, rule), gives };
}

/** An inherited expression has no note of its rule on the slot `members`, or if KM records no sources. */
function ruleBehind(context: Context, { frame, slot }: Fact, source: Term): Rule | undefined {
  const isIt = (rule: Rule): boolean =>
    context.isa(frame, rule.frame) && (rule.expression === source || isCopyOf(source, rule.expression));
  return ruleOf(source) ?? context.kb.rulesFor(slot).find(isIt);
}

/** `goal` is the one in which the source was evaluated. */
export function sourceOrigin(context: Context, fact: Fact, source: Term, goal?: Goal, rule = ruleOf(source)): Origin {
  const reasons = (): WhyNode[] => [...context.why(goal, fact.value), ...gainedClass(context, fact, rule)];
  const span = placeOf(source) ?? rule?.span;
  const word = defaultIn(source) === undefined ? 'by' : 'as the default in';
  if (rule) return { how: `${word} ${ruleName(rule, fact.slot)}`, span, reasons, source };
  const isOwn = context
    .factsOf(fact.frame, fact.slot)
    .some(({ values }) => values.some((each) => isCopyOf(source, each)));
  const copied = isOwn ? undefined : prototypeOrigin(context, fact);
  return { how: `from its own ${context.text(source)}`, span, reasons, source, ...copied };
}

function isCopyOf(source: Term, written: Term): boolean {
  return source instanceof List && written instanceof List && isSamePlace(source, written);
}

function subslotOrigins(context: Context, { slot, value }: Fact, computation: Computation): Origin[] {
  const subslots = context.kb.storedValues(slot, W.subslots);
  return contributions(computation).flatMap((goal) => {
    const subslot = goal.expression.source === undefined ? pathOf(goal.expression)?.slot : undefined;
    if (subslot === undefined || !subslots.includes(subslot) || !context.has(goal.values, value)) return [];
    const span = context.factsOf(subslot, W.superslots)[0]?.span ?? context.declaration(slot, W.subslots);
    return { how: `through its subslot ${subslot.name}`, span, reasons: () => context.why(goal, value) };
  });
}

/** A rule may apply only because the frame has met a definition. */
function gainedClass(context: Context, { frame, situation }: Fact, rule: Rule | undefined): WhyNode[] {
  if (rule === undefined || !gainedByDefinition(context, frame, rule.frame)) return [];
  return context.why(context.probe(infix(frame, W.isa, rule.frame), situation));
}

export function gainedByDefinition(context: Context, frame: Sym, className: Sym): boolean {
  const { kb } = context;
  if (kb.classesNarrowedBy(className).length === 0 || !context.isa(frame, className)) return false;
  const stated = context.factsOf(frame, W.instanceOf).flatMap(({ values }) => values);
  return !stated.some((name) => name instanceof Sym && kb.isSubclass(name, className));
}

export function prototypeOrigin(context: Context, { frame, slot, value }: Fact): Origin | undefined {
  const { kb } = context;
  const copies = [value, ...(value instanceof Sym ? kb.storedValues(value, W.clonedFrom) : [])];
  const mayGive = (term: Term): boolean => term instanceof List && (isAnonymous(value) || !describedBy(term));
  const original = kb.storedValues(frame, W.clonedFrom).find((each) => {
    const held = each instanceof Sym ? kb.storedValues(each, slot) : [];
    return copies.some((copy) => context.has(held, copy)) || held.some(mayGive);
  });
  if (!(original instanceof Sym)) return undefined;
  const [root = original] = kb.storedValues(original, W.participantOf);
  const kind = root instanceof Sym ? context.listed(kb.classesOf(root)) : context.text(root);
  const rules = kb.rules().filter((each) => each.kind === 'prototype' && each.slot === slot);
  const rule = rules.find((each) => context.fits(each.frame, original));
  const span = rule?.span ?? context.factsOf(original, slot)[0]?.span ?? kb.writtenFacts(original).at(-1)?.span;
  return { how: `copied from the prototype of ${kind}`, span };
}
