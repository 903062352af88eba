import {
  isConstraint,
  itemsOf,
  List,
  list,
  QUOTE,
  type Span,
  Sym,
  sym,
  type Term,
  withoutNotes,
} from '../../km/index.ts';
import { descriptionOf, INSTANCE_OF, isAtom, isEmpty } from './goals.ts';
import { type Inquiry, node, withArticle } from './inquiry.ts';
import type { WhyNode } from './results.ts';
import { misspeltClass, misspeltInstance } from './spelling.ts';

const MAX_NESTING = 4;

/** One thing that a definition or a description asks of a slot. */
interface Part {
  readonly slot: Sym;
  readonly expression: Term;
  readonly span: Span | undefined;
}

function definitionOf({ kb }: Inquiry, className: Sym): Part[] {
  return kb.rules().filter(({ kind, frame }) => kind === 'definition' && frame === className);
}

/** Why an instance is in a class: it was made one, is in a class below it, or met its definition. */
export function whyMember(inquiry: Inquiry, instance: Term, className: Term, situation: Sym): WhyNode[] {
  if (!(instance instanceof Sym && className instanceof Sym)) return [];
  const { kb } = inquiry;
  const claim = `${inquiry.text(instance)} is ${withArticle(className)}`;
  const isUnder = (name: Term): name is Sym => name instanceof Sym && kb.isSubclass(name, className);
  const stated = inquiry.factsOf(instance, INSTANCE_OF).find(({ values }) => values.some(isUnder));
  const direct = stated?.values.find(isUnder) ?? kb.classesOf(instance).find(isUnder);
  if (direct === undefined) return [];
  if (direct !== className) {
    const link = inquiry.factsOf(direct, sym('superclasses'))[0]?.span;
    return [
      node(
        `${claim}, as ${direct.name} is under ${className.name}.`,
        link,
        whyMember(inquiry, instance, direct, situation),
      ),
    ];
  }
  const parts = stated ? [] : definitionOf(inquiry, className);
  if (parts.length === 0) return [node(`${claim}${stated ? ', as stated' : ''}.`, stated?.span)];
  const met = parts.map((part) =>
    metPart(inquiry, part, inquiry.why(inquiry.probeSlot(instance, part.slot, situation))),
  );
  return [node(`${claim}, as it meets the definition.`, parts[0].span, met)];
}

function metPart(inquiry: Inquiry, { slot, expression, span }: Part, reasons: WhyNode[] = []): WhyNode {
  return node(`Met: its ${slot.name} must be ${inquiry.text(expression)}.`, span, reasons);
}

/** Why an instance is not in a class. For a defined class, each part of the definition, those that are not met first. */
export function whyNotMember(inquiry: Inquiry, instance: Term, className: Sym, situation: Sym, depth = 0): WhyNode[] {
  const { kb } = inquiry;
  const claim = `${inquiry.text(instance)} is not ${withArticle(className)}`;
  if (!(instance instanceof Sym)) return [node(`${claim}.`)];
  const made = inquiry.madeAt(instance);
  const slip = misspeltClass(inquiry, className) ?? misspeltInstance(inquiry, instance);
  if (slip) return [node(`${claim}.`, made, [slip])];
  const separation = kb.separation(instance, list([sym('a'), className]));
  if (separation) return [node(`${claim}: it is ${inquiry.kindOf(instance)}.`, made, [partitionNode(separation)])];
  const bases = kb.classesNarrowedBy(className);
  if (bases.length === 0 || depth > MAX_NESTING) {
    const text = `${claim}: it is only ${inquiry.kindOf(instance)}, and ${className.name} has no definition to meet.`;
    const slips = kb.classesOf(instance).flatMap((name) => misspeltClass(inquiry, name) ?? []);
    return [node(text, made, slips)];
  }
  const parts = definitionOf(inquiry, className);
  const span = parts[0]?.span;
  const lacked = bases.filter((base) => !inquiry.isa(instance, base));
  const unmetBases = lacked.map((base) =>
    node(
      `Not met: it must be ${withArticle(base)}.`,
      span,
      whyNotMember(inquiry, instance, base, situation, depth + 1),
    ),
  );
  const metBases = bases
    .filter((base) => !lacked.includes(base))
    .map((base) => node(`Met: it must be ${withArticle(base)}.`, span));
  const { met, unmet } = checkParts(inquiry, instance, parts, { situation, depth });
  if (unmetBases.length + unmet.length > 0) {
    return [node(`${claim}: it does not meet the definition.`, span, [...unmetBases, ...unmet, ...met, ...metBases])];
  }
  const clash = inquiry.probe(list([instance, sym('&?'), list([sym('a'), className])]), situation);
  if (clash && isEmpty(clash))
    return [node(`${claim}: it meets the definition, but cannot be one.`, span, inquiry.whyNot(clash))];
  const text = `${claim}, though it meets the definition now: KM classifies an instance only when something is asserted of it.`;
  return [node(text, span, [...met, ...metBases])];
}

/** For `(x is '(a Class with …))` and its kin. */
export function whyNotDescribed(inquiry: Inquiry, instance: Term, general: Term, situation: Sym, depth = 0): WhyNode[] {
  const description = descriptionOf(general);
  if (description === undefined || !(instance instanceof Sym) || depth > MAX_NESTING) return [];
  const { className, pairs } = description;
  if (!inquiry.isa(instance, className)) return whyNotMember(inquiry, instance, className, situation, depth);
  const parts = pairs.flatMap((pair) => {
    const [slot, values] = itemsOf(pair);
    const span = pair instanceof List ? pair.span : undefined;
    return slot instanceof Sym ? itemsOf(values).map((expression) => ({ slot, expression, span })) : [];
  });
  return checkParts(inquiry, instance, parts, { situation, depth }).unmet;
}

function checkParts(
  inquiry: Inquiry,
  instance: Sym,
  parts: readonly Part[],
  { situation, depth }: { situation: Sym; depth: number },
): { met: WhyNode[]; unmet: WhyNode[] } {
  const met: WhyNode[] = [];
  const unmet: WhyNode[] = [];
  for (const part of parts) {
    const { slot, span } = part;
    const expression = withoutNotes(part.expression);
    const description = list([sym('a'), sym('Thing'), sym('with'), list([slot, list([expression])])]);
    const test = inquiry.probe(list([instance, sym('is'), list([QUOTE, description])]), situation);
    if (test === undefined) continue;
    if (!isEmpty(test)) {
      met.push(metPart(inquiry, part));
      continue;
    }
    const actual =
      test.children.find((goal) => goal.expression.items[1] === slot) ?? inquiry.probeSlot(instance, slot, situation);
    const values = actual?.values ?? [];
    const shown = values.map((value) =>
      value instanceof Sym && value.isAnonymous
        ? `${inquiry.text(value)} (${inquiry.kindOf(value)})`
        : inquiry.text(value),
    );
    const has = values.length === 0 ? 'it has none' : `it is ${shown.slice(0, MAX_NESTING).join(', ')}`;
    const isPlainClass = (name: Sym): boolean =>
      inquiry.kb.classesNarrowedBy(name).length === 0 && descriptionOf(expression)?.pairs.length === 0;
    const wanted = descriptionOf(expression);
    const deeper =
      wanted && !isPlainClass(wanted.className)
        ? values.slice(0, 2).flatMap((value) => whyNotDescribed(inquiry, value, expression, situation, depth + 1))
        : [];
    const tests = isConstraint(expression)
      ? test.children.filter((goal) => goal !== actual && isEmpty(goal)).flatMap((goal) => inquiry.whyNot(goal))
      : [];
    const origins = isAtom(expression) ? inquiry.whyDifferent(actual, [expression], values) : inquiry.account(actual);
    unmet.push(
      node(`Not met: its ${slot.name} must be ${inquiry.text(expression)}, but ${has}.`, span, [
        ...deeper,
        ...tests,
        ...origins,
      ]),
    );
  }
  return { met, unmet };
}

export function partitionNode({ classes: [a, b], span }: { classes: readonly Sym[]; span: Span | undefined }): WhyNode {
  return node(`${a.name} and ${b.name} are in a partition, so nothing is both.`, span);
}
