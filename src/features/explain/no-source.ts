import { closureOf } from '../../common/collections.ts';
import { didYouMean, Speller } from '../../index/index.ts';
import { type Rule, SLOTS, Sym, sameTerm, sym, W } from '../../km/index.ts';
import { misspelt, whyNotMember } from './classes.ts';
import type { Context } from './context.ts';
import { type Gap, isEmpty } from './goals.ts';
import { absence, node, ruleName } from './nodes.ts';
import type { WhyNode } from './results.ts';
import type { Goal } from './trace.ts';

const MAX_CLASSES = 3;
const IGNORES_INVERSES = sym('ignore-inverses');

/** For a slot at which no rule or fact failed: a misspelt name, or else the classes that do have a rule there. */
export function whyNoSource(context: Context, goal: Goal, gap: Gap, claim: string): WhyNode[] {
  const { frame, slot, wanted } = gap;
  const { kb } = context;
  const foreign = rulesFor(context, slot).filter((rule) => !context.isa(frame, rule.frame));
  const naming = foreign.filter(({ expression }) => context.mentions(expression, wanted));
  if (!isEmpty(goal)) {
    const near = nearestRules(context, frame, naming).filter((rule) => isBelow(context, rule, frame));
    const text = `${claim}: no rule that gives it applies to ${context.kindOf(frame)}.`;
    const reasons = near.map((rule) => elsewhere(context, gap, rule));
    return reasons.length === 0 ? [] : [absence(node(text, undefined, reasons))];
  }
  const misspelling =
    misspeltSlot(context, gap) ??
    misspelt(context, 'instance', frame) ??
    kb.classesOf(frame).flatMap((name) => misspelt(context, 'class', name) ?? [])[0];
  const place = goal.expression.span ?? goal.parent?.expression.span;
  if (misspelling) return [absence(node(`${claim}.`, place, [misspelling]))];
  const nearest = nearestRules(context, frame, naming.length > 0 ? naming : foreign);
  const others = nearest.map((rule) => elsewhere(context, gap, rule));
  const kind = context.kindOf(frame);
  const text = `${claim}: none is stated, and ${kind === 'a Thing' ? 'it has no class that could give it one' : `no rule gives ${kind} one`}.`;
  const hints = [...nearMisses(context, gap), ...others, ...missingKb(context, frame)];
  return [absence(node(text, place ?? context.madeAt(frame), hints))];
}

/** What looks as if it gave the value: a fact about one of the frame's classes, or a rule for the inverse slot. */
function nearMisses(context: Context, { frame, slot }: Gap): WhyNode[] {
  const { kb } = context;
  const lineage = closureOf(kb.classesOf(frame), (name) => kb.superclassesOf(name));
  const ofClasses = (SLOTS.builtIn.has(slot) ? [] : [...lineage]).flatMap((name) =>
    context
      .factsOf(name, slot)
      .map(({ span }) =>
        node(`${name.name} itself has a value for ${slot.name}, but only "every ${name.name} has" is inherited.`, span),
      ),
  );
  const { inverse } = kb.slotManner(slot);
  const linksBack = kb.storedValues(inverse, IGNORES_INVERSES).length === 0;
  const ofInverse = kb
    .rulesFor(inverse)
    .filter(({ kind, expression }) => kind === 'every' && sameTerm(expression, frame) && linksBack)
    .map((rule) =>
      node(`${ruleName(rule, slot)} gives ${frame.name}, but runs only when that slot is asked for.`, rule.span),
    );
  return [...ofClasses, ...ofInverse].slice(0, MAX_CLASSES);
}

/** A spec that does not name its KB runs on an empty one. */
function missingKb({ kb }: Context, frame: Sym): WhyNode[] {
  const [className = frame] = kb.classesOf(frame);
  if (kb.rules().length > 0 || kb.isBuiltIn(className) || kb.writtenFacts(className).length > 0) return [];
  return [node(`the KB says nothing of ${className.name}, and has no rules at all. Was it loaded?`)];
}

/** The rules of classes for the slot. What the root of a prototype has counts as a rule of its class. */
function rulesFor({ kb }: Context, slot: Sym): Rule[] {
  return kb.rules().flatMap((rule): Rule[] => {
    if (rule.slot !== slot || rule.kind === 'definition') return [];
    if (rule.kind === 'every') return [rule];
    const { kind, expression, span } = rule;
    const classes = kb.storedValues(rule.frame, W.prototypeOf).filter((name) => name instanceof Sym);
    return classes.map((frame) => ({ kind, frame, slot, expression, span }));
  });
}

function isBelow({ kb }: Context, rule: Rule, frame: Sym): boolean {
  const bases = [rule.frame, ...kb.classesNarrowedBy(rule.frame)];
  return kb.classesOf(frame).some((own) => bases.some((base) => kb.isSubclass(base, own)));
}

/** One rule for each class. If some are of classes that the frame could still turn out to be, only those. */
function nearestRules(context: Context, frame: Sym, rules: readonly Rule[]): Rule[] {
  const { kb } = context;
  const byClass = [...new Map(rules.toReversed().map((rule) => [rule.frame, rule])).values()].reverse();
  const below = byClass.filter((rule) => isBelow(context, rule, frame));
  const parents = kb.classesOf(frame).flatMap((own) => kb.superclassesOf(own));
  const beside = byClass.filter((rule) => parents.some((parent) => kb.isSubclass(rule.frame, parent)));
  return ([below, beside].find((group) => group.length > 0) ?? byClass).slice(0, MAX_CLASSES);
}

function elsewhere(context: Context, { frame, situation }: Gap, rule: Rule): WhyNode {
  const isDefined = context.kb.classesNarrowedBy(rule.frame).length > 0 && isBelow(context, rule, frame);
  const owner = rule.kind === 'prototype' ? 'the prototype of' : 'Every';
  const text = `${owner} ${rule.frame.name} has a rule for ${rule.slot.name}, but ${context.text(frame)} is not one.`;
  const unmet = isDefined ? whyNotMember(context, frame, rule.frame, situation) : [];
  const reasons = unmet.flatMap(({ children }) => children);
  return node(text, rule.span, reasons);
}

/** The misspelling may be in the question, or in the rule or fact that was meant to answer it. */
function misspeltSlot(context: Context, { frame, slot }: Gap): WhyNode | undefined {
  const { kb } = context;
  const rules = kb.rules();
  const isDeclared = (name: Sym): boolean => kb.writtenFacts(name).length > 0;
  const isUnknown = !isDeclared(slot) && !kb.isUsedAsSlot(slot) && !rules.some((rule) => rule.slot === slot);
  if (!isUnknown && !isDeclared(slot)) return undefined;
  const own = [
    ...kb.classesOf(frame).flatMap((name) => kb.memberSlots(name)),
    ...kb.writtenFacts(frame).map((fact) => fact.slot),
  ];
  const speller = isUnknown ? context.speller : new Speller(() => own.filter((name) => !isDeclared(name)));
  const meant = speller.nearest('slot', slot);
  if (meant === undefined) return undefined;
  const declaration = context.declaration(meant, W.instanceOf);
  const rule = rules.find((each) => each.slot === meant && context.isa(frame, each.frame));
  const use = rule?.span ?? context.factsOf(frame, meant)[0]?.span;
  if (isUnknown) return node(didYouMean('slot', slot, meant), declaration ?? use);
  return node(`It has the undeclared slot ${meant.name}, which may be a misspelling of ${slot.name}.`, use);
}
