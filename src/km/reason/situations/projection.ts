import type { SlotInfo } from '../../store/slots.ts';
import { List, type Sym, startsWith, type Term } from '../../syntax/term.ts';
import { splitValues } from '../../terms/chains.ts';
import { isFrame, slotQuery } from '../../terms/shapes.ts';
import { identicalLists, NONE, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import type { Reasoner } from '../reasoner.ts';
import { inheritedRules, NO_RULES, prototypesFor } from '../slots/rule-sets.ts';
import { isConstant } from '../unify/unit-candidates.ts';
import { previousSituation, supersituationsOf } from './situation-links.ts';

// Projection is KM's answer to the frame problem: an inertial fluent keeps its value in the next situation.

/** True if nothing but the frame's own stored values, situation by situation, bears on the slot. */
function isOnlyStored(km: Reasoner, frame: Sym, info: SlotInfo): boolean {
  const { store, state } = km;
  if (
    !info.isSingleValued ||
    store.locallyRuledSlots.size > 0 ||
    state.projectsCachedOnly ||
    state.visibleTheories.length > 0
  ) {
    return false;
  }
  if (store.count(info.slot, W.subslots) > 0 || store.count(frame, info.slot) > 0) return false;
  return prototypesFor(km, frame).length === 0 && inheritedRules(km, frame, info) === NO_RULES;
}

/** The slot's values in the situation before this one. */
export function valuesBefore(km: Reasoner, frame: Sym, info: SlotInfo, previous: Sym): Values {
  const { slot } = info;
  const settled = km.store.caches.settled.get(frame, slot, previous);
  if (settled && isOnlyStored(km, frame, info)) return settled;
  let source: Sym | undefined = previous;
  while (km.state.projectsCachedOnly && source && km.store.count(frame, slot, source) === 0) {
    km.meter.step();
    source = previousSituation(km, source);
  }
  return source === undefined ? NONE : km.evaluate(new List([W.inSituation, source, slotQuery(slot, frame)]));
}

/** To be called when an inertial slot has been computed, with what it stored before that and what it gave. */
export function noteIfSettled(km: Reasoner, frame: Sym, info: SlotInfo, before: Values, values: Values): void {
  const { store } = km;
  const { situation } = km.state;
  if (!store.takesShortcuts || !info.isSingleValued) return;
  if (!identicalLists(before, store.read(frame, info.slot, situation))) return;
  if (store.count(situation, W.nextSituation) === 0 || !isOnlyStored(km, frame, info)) return;
  // Enforcing `(<> x)` between frames asserts that they differ, and that has effects of its own each time.
  const isData = (term: Term): boolean => isConstant(km, term) && !isFrame(term);
  const isInert = (term: Term): boolean =>
    startsWith(term, W.never) ? isData(term.items[1]) && values.every(isData) : isConstant(km, term);
  if (!splitValues(before).every(isInert) || supersituationsOf(km, situation).some((above) => above !== W.Global)) {
    return;
  }
  const previous = previousSituation(km, situation);
  if (previous === undefined || store.caches.settled.get(frame, info.slot, previous)) {
    store.caches.settled.add(frame, info.slot, situation, values);
  }
}
