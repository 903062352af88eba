import { withArticle } from '../../common/text.ts';
import { didYouMean } from '../../index/index.ts';
import {
  anInstance,
  fillerOf,
  formOf,
  infix,
  isConstraint,
  isNamedInstance,
  List,
  quoted,
  type Rule,
  type Span,
  Sym,
  type Term,
  W,
  withoutNotes,
} from '../../km/index.ts';
import type { Context } from './context.ts';
import { describedBy, isAtom, isEmpty, unquoted } from './goals.ts';
import { absence, node, ruleName } from './nodes.ts';
import type { WhyNode } from './results.ts';
import { ignoredSources } from './unused-sources.ts';

const MAX_NESTING = 4;

/** One thing that a definition or a description asks of a slot. */
type Part = Pick<Rule, 'slot' | 'expression' | 'span'>;

function definitionOf({ kb }: Context, className: Sym): Part[] {
  return kb.rules().filter(({ kind, frame }) => kind === 'definition' && frame === className);
}

/** Why an instance is in a class: it was made one, is in a class below it, or met its definition. */
export function whyMember(context: Context, instance: Term, className: Term, situation: Sym): WhyNode[] {
  if (!(instance instanceof Sym && className instanceof Sym)) return [];
  const { kb } = context;
  const claim = `${context.text(instance)} is ${withArticle(className.name)}`;
  const isUnder = (name: Term): name is Sym => name instanceof Sym && kb.isSubclass(name, className);
  const stated = context.factsOf(instance, W.instanceOf).find(({ values }) => values.some(isUnder));
  const direct = stated?.values.find(isUnder) ?? kb.classesOf(instance).find(isUnder);
  if (direct === undefined) return [];
  if (direct !== className) {
    const link = context.factsOf(direct, W.superclasses)[0]?.span;
    const reasons = whyMember(context, instance, direct, situation);
    return [node(`${claim}, as ${direct.name} is under ${className.name}.`, link, reasons)];
  }
  const parts = stated ? [] : definitionOf(context, className);
  const how = stated?.rule ? `by ${ruleName(stated.rule, W.instanceOf)}` : 'as stated';
  if (parts.length === 0) return [node(stated ? `${claim}, ${how}.` : `${claim}.`, stated?.span)];
  const whyHeld = ({ slot }: Part): WhyNode[] => context.why(context.probeSlot(instance, slot, situation));
  const met = parts.map((part) => metPart(context, part, whyHeld(part)));
  return [node(`${claim}, as it meets the definition.`, parts[0].span, met)];
}

function metPart(context: Context, { slot, expression, span }: Part, reasons: WhyNode[] = []): WhyNode {
  return node(`Met: its ${slot.name} must be ${context.text(expression)}.`, span, reasons);
}

/** Why an instance is not in a class. For a defined class, each part of the definition, those that are not met first. */
export function whyNotMember(context: Context, instance: Term, className: Sym, situation: Sym, depth = 0): WhyNode[] {
  const { kb } = context;
  const claim = `${context.text(instance)} is not ${withArticle(className.name)}`;
  if (!(instance instanceof Sym)) return [node(`${claim}.`)];
  const made = context.madeAt(instance);
  const misspelling = misspelt(context, 'class', className) ?? misspelt(context, 'instance', instance);
  if (misspelling) return [node(`${claim}.`, made, [misspelling])];
  const member = anInstance(className);
  const separation = kb.separation(instance, member);
  if (separation) return [node(`${claim}: it is ${context.kindOf(instance)}.`, made, [partitionNode(separation)])];
  const bases = kb.classesNarrowedBy(className);
  if (bases.length === 0 || depth > MAX_NESTING) {
    const text = `${claim}: it is only ${context.kindOf(instance)}, and ${className.name} has no definition to meet.`;
    const misspellings = kb.classesOf(instance).flatMap((name) => misspelt(context, 'class', name) ?? []);
    const ignored = ignoredSources(context, { frame: instance, slot: W.instanceOf, situation });
    return [absence(node(text, made, [...misspellings, ...ignored]))];
  }
  const parts = definitionOf(context, className);
  const span = parts[0]?.span;
  const lacked = bases.filter((base) => !context.isa(instance, base));
  const unmetBases = lacked.map((base) => {
    const reasons = whyNotMember(context, instance, base, situation, depth + 1);
    return node(`Not met: it must be ${withArticle(base.name)}.`, span, reasons);
  });
  const metBases = bases
    .filter((base) => !lacked.includes(base))
    .map((base) => node(`Met: it must be ${withArticle(base.name)}.`, span));
  const { met, unmet } = checkParts(context, instance, parts, situation, depth);
  if (unmetBases.length + unmet.length > 0) {
    return [node(`${claim}: it does not meet the definition.`, span, [...unmetBases, ...unmet, ...met, ...metBases])];
  }
  const clash = context.probe(infix(instance, W.canUnify, member), situation);
  if (isEmpty(clash))
    return [node(`${claim}: it meets the definition, but cannot be one.`, span, context.whyNot(clash))];
  const text = `${claim}, though it meets the definition now: KM classifies an instance only when something is asserted of it.`;
  return [node(text, span, [...met, ...metBases])];
}

/** For `(x is '(a Class with …))` and its kin. */
export function whyNotDescribed(context: Context, instance: Term, general: Term, situation: Sym, depth = 0): WhyNode[] {
  const description = describedBy(general);
  if (description === undefined || !(instance instanceof Sym) || depth > MAX_NESTING) return [];
  const { className } = description;
  if (!context.isa(instance, className)) return whyNotMember(context, instance, className, situation, depth);
  const parts = (formOf(unquoted(general)).fillers ?? []).flatMap((pair) => {
    const filler = fillerOf(pair);
    const span = pair instanceof List ? pair.span : undefined;
    return filler?.values.map((expression) => ({ slot: filler.slot, expression, span })) ?? [];
  });
  return checkParts(context, instance, parts, situation, depth).unmet;
}

type Verdicts = Record<'met' | 'unmet', WhyNode[]>;

function checkParts(context: Context, instance: Sym, parts: readonly Part[], situation: Sym, depth: number): Verdicts {
  const met: WhyNode[] = [];
  const unmet: WhyNode[] = [];
  for (const part of parts) {
    const { slot, span } = part;
    const expression = withoutNotes(part.expression);
    const description = anInstance(W.Thing, [{ slot, values: [expression] }]);
    const test = context.probe(infix(instance, W.is, quoted(description)), situation);
    if (test === undefined) continue;
    if (!isEmpty(test)) {
      met.push(metPart(context, part));
      continue;
    }
    const actual =
      test.children.find((goal) => formOf(goal.expression).slot === slot) ??
      context.probeSlot(instance, slot, situation);
    const values = actual?.values ?? [];
    const shown = values.map((value) =>
      value instanceof Sym && value.isAnonymous
        ? `${context.text(value)} (${context.kindOf(value)})`
        : context.text(value),
    );
    const has = values.length === 0 ? 'it has none' : `it is ${shown.slice(0, MAX_NESTING).join(', ')}`;
    const wanted = describedBy(expression);
    const asksMore = wanted && wanted.fillers.length + context.kb.classesNarrowedBy(wanted.className).length > 0;
    const deeper = asksMore
      ? values.slice(0, 2).flatMap((value) => whyNotDescribed(context, value, expression, situation, depth + 1))
      : [];
    const tests = isConstraint(expression)
      ? test.children.filter((goal) => goal !== actual && isEmpty(goal)).flatMap((goal) => context.whyNot(goal))
      : [];
    const origins = isAtom(expression) ? context.whyDifferent(actual, [expression], values) : context.account(actual);
    const text = `Not met: its ${slot.name} must be ${context.text(expression)}, but ${has}.`;
    unmet.push(node(text, span, [...deeper, ...tests, ...origins]));
  }
  return { met, unmet };
}

export function partitionNode({ classes: [a, b], span }: { classes: readonly Sym[]; span: Span | undefined }): WhyNode {
  return node(`${a.name} and ${b.name} are in a partition, so nothing is both.`, span);
}

/** True if the KB has placed the name in the taxonomy, or has said anything else of it. */
function isDeclared({ kb }: Context, name: Sym): boolean {
  const isPlaced = kb.storedValues(name, W.superclasses).length + kb.storedValues(name, W.subclasses).length > 0;
  return (
    isPlaced || kb.isBuiltIn(name) || kb.writtenFacts(name).length > 0 || kb.rules().some(({ frame }) => frame === name)
  );
}

/** KM takes any name for a new class or instance, so a misspelt one shows only as a missing value. */
export function misspelt(context: Context, kind: 'class' | 'instance', name: Sym): WhyNode | undefined {
  if ((kind === 'instance' && !isNamedInstance(name)) || isDeclared(context, name)) return undefined;
  const nearest = context.speller.nearest(kind, name);
  if (nearest === undefined || !isDeclared(context, nearest)) return undefined;
  return node(didYouMean(kind, name, nearest), context.kb.writtenFacts(nearest).at(-1)?.span);
}
