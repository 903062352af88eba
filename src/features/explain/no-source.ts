import { nearestName, type Rule, Sym, sym } from '../../km/index.ts';
import { whyNotMember } from './classes.ts';
import { isEmpty } from './goals.ts';
import { type Inquiry, node } from './inquiry.ts';
import type { WhyNode } from './results.ts';
import type { Gap } from './slot-gaps.ts';
import { misspeltClass, misspeltInstance } from './spelling.ts';
import type { Goal } from './trace.ts';

const MAX_CLASSES = 3;

/** For a slot at which no rule or fact failed: a misspelt name, or else the classes that do have a rule there. */
export function whyNoSource(inquiry: Inquiry, goal: Goal, gap: Gap, claim: string): WhyNode[] {
  const { frame, slot, wanted } = gap;
  const { kb } = inquiry;
  const foreign = rulesFor(inquiry, slot).filter((rule) => !inquiry.isa(frame, rule.frame));
  const naming = foreign.filter(({ expression }) => wanted !== undefined && inquiry.mentions(expression, wanted));
  if (!isEmpty(goal)) {
    const near = nearestRules(inquiry, frame, naming).filter((rule) => isBelow(inquiry, rule, frame));
    const text = `${claim}: no rule that gives it applies to ${inquiry.kindOf(frame)}.`;
    return near.length === 0
      ? []
      : [
          node(
            text,
            undefined,
            near.map((rule) => elsewhere(inquiry, goal, frame, rule)),
          ),
        ];
  }
  const slip =
    misspeltSlot(inquiry, gap) ??
    misspeltInstance(inquiry, frame) ??
    kb.classesOf(frame).flatMap((name) => misspeltClass(inquiry, name) ?? [])[0];
  const place = goal.expression.span ?? goal.parent?.expression.span;
  if (slip) return [node(`${claim}.`, place, [slip])];
  const others = nearestRules(inquiry, frame, naming.length > 0 ? naming : foreign).map((rule) =>
    elsewhere(inquiry, goal, frame, rule),
  );
  const kind = inquiry.kindOf(frame);
  const text = `${claim}: none is stated, and ${kind === 'a Thing' ? 'it has no class that could give it one' : `no rule gives ${kind} one`}.`;
  return [node(text, place ?? inquiry.madeAt(frame), [...others, ...missingKb(inquiry, frame)])];
}

/** A spec that does not name its KB runs on an empty one. */
function missingKb({ kb }: Inquiry, frame: Sym): WhyNode[] {
  const [className = frame] = kb.classesOf(frame);
  if (kb.rules().length > 0 || kb.isBuiltIn(className) || kb.writtenFacts(className).length > 0) return [];
  return [node(`the KB says nothing of ${className.name}, and has no rules at all. Was it loaded?`, undefined)];
}

/** The rules of classes for the slot. What the root of a prototype has counts as a rule of its class. */
function rulesFor({ kb }: Inquiry, slot: Sym): Rule[] {
  return kb.rules().flatMap((rule): Rule[] => {
    if (rule.slot !== slot || rule.kind === 'definition') return [];
    if (rule.kind === 'every') return [rule];
    const { kind, expression, span } = rule;
    const classes = kb.storedValues(rule.frame, sym('prototype-of')).filter((name) => name instanceof Sym);
    return classes.map((frame) => ({ kind, frame, slot, expression, span }));
  });
}

function isBelow({ kb }: Inquiry, rule: Rule, frame: Sym): boolean {
  const bases = [rule.frame, ...kb.classesNarrowedBy(rule.frame)];
  return kb.classesOf(frame).some((own) => bases.some((base) => kb.isSubclass(base, own)));
}

/** One rule for each class. If some are of classes that the frame could still turn out to be, only those. */
function nearestRules(inquiry: Inquiry, frame: Sym, rules: readonly Rule[]): Rule[] {
  const { kb } = inquiry;
  const byClass = [...new Map(rules.toReversed().map((rule) => [rule.frame, rule])).values()].reverse();
  const below = byClass.filter((rule) => isBelow(inquiry, rule, frame));
  const parents = kb.classesOf(frame).flatMap((own) => kb.superclassesOf(own));
  const beside = byClass.filter((rule) => parents.some((parent) => kb.isSubclass(rule.frame, parent)));
  return ([below, beside].find((group) => group.length > 0) ?? byClass).slice(0, MAX_CLASSES);
}

function elsewhere(inquiry: Inquiry, { situation }: Goal, frame: Sym, rule: Rule): WhyNode {
  const isDefined = inquiry.kb.classesNarrowedBy(rule.frame).length > 0 && isBelow(inquiry, rule, frame);
  const owner = rule.kind === 'prototype' ? 'the prototype of' : 'Every';
  const text = `${owner} ${rule.frame.name} has a rule for ${rule.slot.name}, but ${inquiry.text(frame)} is not one.`;
  return node(
    text,
    rule.span,
    isDefined ? whyNotMember(inquiry, frame, rule.frame, situation).flatMap(({ children }) => children) : [],
  );
}

/** The slip may be in the question, or in the rule or fact that was meant to answer it. */
function misspeltSlot(inquiry: Inquiry, { frame, slot }: Gap): WhyNode | undefined {
  const { kb } = inquiry;
  const rules = kb.rules();
  const isDeclared = (name: Sym): boolean => kb.writtenFacts(name).length > 0;
  const isSet = (name: Sym): boolean => rules.some((rule) => rule.slot === name) || kb.isUsedAsSlot(name);
  const own = [
    ...kb.classesOf(frame).flatMap((name) => kb.memberSlots(name)),
    ...kb.writtenFacts(frame).map((fact) => fact.slot),
  ];
  const isUnknown = !isDeclared(slot) && !isSet(slot);
  const candidates = isUnknown
    ? [...own, ...rules.map((rule) => rule.slot), ...kb.frames().filter((name) => kb.isSlot(name))]
    : own.filter((name) => !isDeclared(name) && isDeclared(slot));
  const nearest = nearestName(
    slot.name,
    candidates.filter((name) => name !== slot).map(({ name }) => name),
  );
  if (nearest === undefined) return undefined;
  const meant = sym(nearest);
  const rule = rules.find((each) => each.slot === meant && inquiry.isa(frame, each.frame));
  const span = rule?.span ?? inquiry.factsOf(frame, meant)[0]?.span ?? inquiry.declaration(meant, 'instance-of');
  if (isUnknown)
    return node(
      `the KB has no slot ${slot.name}. Did you mean ${nearest}?`,
      inquiry.declaration(meant, 'instance-of') ?? span,
    );
  return node(`It has the undeclared slot ${nearest}, which may be a misspelling of ${slot.name}.`, span);
}
