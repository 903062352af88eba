import { closureOf } from '../../../common/collections.ts';
import { isKeptByKm, kindOfMembers, limitsOf } from '../../../index/index.ts';
import {
  CARDINALITIES,
  FLUENT_STATUSES,
  hasOwnMeaning,
  isNumber,
  isPlaceholder,
  type Node,
  printTerm,
  SLOTS,
  Sym,
  type Term,
  W,
} from '../../../km/index.ts';
import { constantsOf, expressionsIn } from '../knowledge/slot-use.ts';
import { type Expectation, expectationAt } from './expectation.ts';
import { classOffer, instanceOffer, joined, type Offer, type Request } from './offer.ts';
import { slotOffers } from './slots.ts';

/** The classes at or below those that are expected, nearest first, and then the others. */
export function classOffers(node: Node, request: Request): Offer[] {
  const { knowledge, names, matches } = request;
  const { classes, slot } = expectationAt(node, request);
  const wanted = slot === W.instanceOf ? [] : classes;
  const below = [...closureOf(wanted, (name) => knowledge.childrenOf(name))];
  return [...below.filter(matches), ...names.of('class', matches)].map((name) => classOffer(name, knowledge));
}

/** What can stand where an expression does, without a list around it. */
export function valueOffers(node: Node, request: Request): Offer[] {
  const { knowledge, names, matches, cursor } = request;
  const expected = expectationAt(node, request);
  const { slot, classes } = expected;
  if (SLOTS.holdsClasses.has(slot) || SLOTS.listsClasses.has(slot) || slot === W.members)
    return classOffers(node, request);
  if (SLOTS.holdsSlots.has(slot)) return slotOffers(undefined, request);
  const constantOffer = (term: Term): Offer =>
    term instanceof Sym && knowledge.kindOf(term) === 'instance'
      ? instanceOffer(term, knowledge)
      : { label: printTerm(term), kind: 'value' };
  const listed = slot && listedValues(slot, expected, request);
  if (listed) return listed.map(constantOffer);

  const isFitting = (own: readonly Sym[]): boolean => knowledge.areInLine(classes, own);
  const fits = (own: readonly Sym[]): boolean => classes.length === 0 || own.length === 0 || isFitting(own);
  const variables = variablesAt(node).map((name) => ({ name, own: request.classes.ofVariable(node, name) }));
  const variablesThat = (isWanted: (own: readonly Sym[]) => boolean): Offer[] =>
    variables.flatMap(({ name, own }) =>
      isWanted(own) ? { label: printTerm(name), kind: 'variable', detail: () => joined(own) } : [],
    );
  const constants = slot && !isKeptByKm(slot) ? knownValues(slot, expected, request) : [];
  const truths = classes.includes(W.Boolean) ? [W.t, W.f] : [];
  // With no class to go by, the other instances of the constants' classes are the likeliest.
  const homes = classes.length > 0 ? classes : constants.flatMap((term) => knowledge.classesOf(term));
  const members = [...closureOf(homes, (name) => knowledge.childrenOf(name))].flatMap((name) =>
    knowledge.instancesOf(name),
  );
  const isMade = !expected.isAsked && !expected.isCompared && cursor.passage.role === 'forms';
  const made = classes.filter((name) => isMade && kindOfMembers(name) === 'name' && name !== W.Boolean);
  const isOpen = classes.length === 0;
  const isUnplaced = (name: Sym): boolean => !hasOwnMeaning(name) && knowledge.classesOf(name).length === 0;
  const unplaced = (): Offer[] => names.of('instance', matches).filter(isUnplaced).map(constantOffer);
  // A class or a slot is a frame too, but seldom a value.
  const frames = (): Offer[] => [...classOffers(node, request), ...slotOffers(undefined, request)];
  return [
    ...variablesThat(expected.isAsked || slot === undefined ? fits : isFitting),
    ...[...truths, ...constants, ...members.filter(matches)].map(constantOffer),
    ...made.map((name): Offer => ({ label: `(a ${printTerm(name)})`, kind: 'value' })),
    ...variablesThat((own) => expected.isAsked || fits(own)),
    ...(isOpen ? names.of('instance', matches).map(constantOffer) : request.rare(unplaced)),
    ...(!isOpen ? [] : node.part === 'frame' ? frames() : request.rare(frames)),
  ];
}

/** The names and strings that the text has for the slot, on the classes at hand and their kin. */
function knownValues(slot: Sym, { owners }: Expectation, { knowledge, names }: Request): Term[] {
  const isKin = (className: Sym): boolean => owners.length === 0 || knowledge.areInLine(owners, [className]);
  const all = [...names.givenTo(slot, isKin), ...constantsOf(slot, isKin, knowledge)];
  return [...new Set(all)].filter((term) => !isNumber(term) && !names.isUnfinished(term));
}

/** All that the slot may hold, if KM or a `possible-values` lists that. */
function listedValues(slot: Sym, { owners }: Expectation, { knowledge }: Request): readonly Term[] | undefined {
  if (slot === W.cardinality) return CARDINALITIES.members;
  if (slot === W.fluentStatus) return FLUENT_STATUSES.members;
  if (SLOTS.flag.has(slot)) return [W.t];
  return limitsOf(expressionsIn(knowledge.rulesApplying(slot, owners))).possible;
}

/** A variable may also stand for a class or a slot. */
export function variableOffers(node: Node): Offer[] {
  return variablesAt(node).flatMap((name) => (name === W.Self ? [] : { label: printTerm(name), kind: 'variable' }));
}

/** Innermost first. */
function variablesAt({ scope }: Node): Sym[] {
  const found = new Set<Sym>();
  for (let each = scope; each; each = each.outer) {
    if (each.variable instanceof Sym && isPlaceholder(each.variable)) found.add(each.variable);
  }
  return [...found];
}
