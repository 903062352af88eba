import type { Facet } from '../../store/frame.ts';
import type { SlotInfo } from '../../store/slots.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, list, type Sym } from '../../syntax/term.ts';
import { joinSets, joinValues, splitSets, splitValues } from '../../terms/chains.ts';
import { classesFirst, type Filler, fillersWithSelf, valuesFor } from '../../terms/descriptions.ts';
import { identical } from '../../terms/notes.ts';
import { isConstraint, isFrame, isQuoted } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import { concat, distinct, distinctLast, type Values, without } from '../../terms/term-lists.ts';
import { substitute } from '../../terms/traits.ts';
import { W, WordSet } from '../../terms/words.ts';
import { addsNothing } from '../classify/subsumption.ts';
import { REQUIRED, type Reasoner } from '../reasoner.ts';
import { isa, lineageOf } from './classes.ts';
import { enterContext } from './context.ts';
import { addValue, linkInverses, putValues, removeValue, unlinkInverses } from './facts.ts';

/** What becomes of what a slot has already: `has` keeps it to be unified, `also-has` appends, `now-has` replaces. */
export type Combination = 'unify' | 'append' | 'replace';

/** `declareInverse` runs for these. `SLOTS.declaresSlot` has more, such as `subslots`, for which it does not. */
const SLOT_PROPERTIES = new WordSet(`domain range cardinality inverse inverse2 inverse3 inverse12 fluent-status
  inherit-with-overrides simple-inherit-with-overrides aggregation-function`);
/** With more sets than this on a slot, KM stops looking for one that covers a new one. */
const MAX_COMPARED_SETS = 10;

/** Stores the fillers on the frame, unevaluated. */
export function assertFillers(
  km: Reasoner,
  frame: Sym,
  given: readonly Filler[],
  facet: Facet = 'own',
  combination: Combination = 'unify',
  self: 'fill-in-self' | 'leave-self' = 'fill-in-self',
): void {
  if (km.state.keepsContextActive || !km.store.isKnown(frame)) enterContext(km, frame);
  const isOwn = facet === 'own' || facet === 'ownDefinition';
  const fillers = isOwn && self === 'fill-in-self' ? fillersWithSelf(given, frame) : given;
  for (const filler of classesFirst(fillers)) {
    const info = km.slots.info(filler.slot);
    const { slot } = filler;
    noteStrayClasses(km, filler);
    const added = info.isSingleValued ? splitValues(filler.values) : km.taxonomy.keptBy(info, filler.values);
    const isTimeless =
      slot === W.instanceOf && km.state.instanceOfIsFluent && added.some((c) => km.taxonomy.isTimeless(c));
    const situation = isTimeless ? W.Global : km.home(frame, slot);
    const old = km.store.read(frame, slot, situation, facet);
    if (combination === 'replace' && facet === 'own') release(km, frame, info, old, added, situation);
    const startsAfresh = old.length === 0 || combination === 'replace';
    const values = startsAfresh ? asStored(info, added) : combine(km, info, old, added, combination);
    if (km.state.keepsContextActive) for (const value of added) enterContext(km, value);
    if (values === undefined || (values.length === 0 && combination !== 'replace')) continue;
    putValues(km, frame, slot, values, situation, 'one-way', facet);
    if (isOwn) linkInverses(km, frame, slot, added, situation);
  }
  if (facet === 'own') declareInverse(km, frame, given);
}

function noteStrayClasses({ store }: Reasoner, { slot, values }: Filler): void {
  const holdsClasses = slot === W.subclasses || slot === W.instanceOf;
  if (holdsClasses && !values.every(isFrame)) store.journal.raise(store, 'mayHaveStrayClasses');
}

function asStored(info: SlotInfo, values: Values): Values {
  return info.isSingleValued ? joinValues(values) : values;
}

/** Before `now-has`: drops the old inverses, and takes each new value from a holder that it can have only one of. */
function release(km: Reasoner, frame: Sym, info: SlotInfo, old: Values, added: Values, situation: Sym): void {
  unlinkInverses(km, frame, info.slot, without(old, added), situation);
  if (!km.slots.info(info.inverse).isSingleValued) return;
  for (const value of added.filter(isFrame)) {
    const holders = km.store.read(value, info.inverse, situation);
    for (const holder of without(holders, [frame])) removeValue(km, value, info.inverse, holder);
  }
}

/** What the slot is to store now, or undefined if the added values say nothing new. */
function combine(
  km: Reasoner,
  info: SlotInfo,
  stored: Values,
  added: Values,
  combination: Combination,
): Values | undefined {
  const old = info.isSingleValued ? splitValues(stored) : stored;
  if (info.dropsImplied || info.appends) {
    const extra = without(added, old);
    if (extra.length === 0) return stored;
    const all = concat(old, extra);
    return info.dropsImplied ? km.taxonomy.keptBy(info, all) : km.equality.distinct(all);
  }
  if (combination === 'append') return asStored(info, km.equality.distinct(concat(old, added)));
  if (info.isSingleValued) {
    const isKnown = added.every((value) => !(value instanceof List) && old.some((other) => identical(value, other)));
    return isKnown || addsNothing(km, added, old) ? undefined : joinValues(concat(old, added));
  }
  const sets = splitSets(old);
  const newSet = list(added);
  const compares = sets.length <= MAX_COMPARED_SETS;
  if (sets.some((set) => identical(set, newSet))) return undefined;
  if (compares && sets.some((set) => addsNothing(km, added, set.items))) return undefined;
  if (sets.length === 1 && added.every(isConstraint)) return distinctLast(concat(sets[0].items, added));
  const kept = compares ? sets.filter((set) => !addsNothing(km, set.items, added)) : sets;
  return joinSets(distinct(concat(kept, splitSets(added))));
}

/** A slot's declaration declares its inverse too. */
function declareInverse(km: Reasoner, frame: Sym, fillers: readonly Filler[]): void {
  const hasSlotProperty = fillers.some(({ slot }) => SLOT_PROPERTIES.has(slot));
  const wasSlot = isa(km, frame, W.Slot);
  if (!hasSlotProperty && !wasSlot) return;
  const info = km.slots.info(frame);
  const { recordsInverses } = info;
  if (recordsInverses) {
    for (const name of valuesFor(fillers, W.domain)) addValue(km, info.checkedInverse(), W.range, name, W.Global);
    for (const name of valuesFor(fillers, W.range)) addValue(km, info.checkedInverse(), W.domain, name, W.Global);
  }
  const hasClass = fillers.some(({ slot }) => slot === W.instanceOf);
  const { coercesSlots, installsInverses } = km.state;
  if (coercesSlots && !hasClass && !wasSlot) addValue(km, frame, W.instanceOf, W.Slot, W.Global);
  if (installsInverses && recordsInverses && (coercesSlots || wasSlot || hasClass)) {
    addValue(km, info.checkedInverse(), W.instanceOf, W.Slot, W.Global);
  }
}

/** Evaluates the quoted forms on the frame's `assertions` slot, which is how `in-every-situation` reaches a situation. */
export function runAssertions(km: Reasoner, frame: Sym, fillers: readonly Filler[]): void {
  const { classesWithAssertions } = km.state;
  const inherits = classesWithAssertions.some((c) => lineageOf(km, frame).members.has(c));
  if (!inherits && !fillers.some(({ slot }) => slot === W.assertions)) return;
  for (const assertion of km.ask(frame, W.assertions)) {
    if (!isQuoted(assertion)) {
      throw new KmError('wrong-type', `The assertion ${show(assertion)} of ${frame.name} must be quoted.`);
    }
    const form = substitute(assertion.items[1], W.SubSelf, W.Self);
    km.evaluate(isa(km, frame, W.Situation) ? list([W.inSituation, frame, form]) : form, REQUIRED);
  }
}

/** Remembers where an anonymous frame's values were written, as they are rules if it is part of a prototype. */
export function noteWritten(km: Reasoner, frame: Sym, fillers: readonly Filler[]): void {
  if (frame.isAnonymous) km.store.set('writtenFillers', { top: { frame, fillers }, below: km.state.writtenFillers });
}
