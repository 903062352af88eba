import { BLANK, bindingOf, type Node, printTerm, SLOTS, type Sym, W } from '../../../km/index.ts';
import type { Offer, Request } from './offer.ts';
import { KM_SLOTS, SlotRanking } from './slot-ranking.ts';

/** What a class and a slot are declared with, in the usual order. */
const DECLARING = new Map([
  [W.Class, SLOTS.declaresClass.members],
  [W.Slot, [W.instanceOf, W.domain, W.range, W.cardinality, W.inverse, W.fluentStatus, ...SLOTS.declaresSlot.members]],
]);

/** The slots that fit the path, the triple or the filler that is `asker`. With none, all slots. */
export function slotOffers(asker: Node | undefined, request: Request): Offer[] {
  const { knowledge, classes, names, matches, rare } = request;
  const owners = asker ? classes.ofOwner(asker) : [];
  // While `(the ` has nothing after it, it is most likely to ask something of Self.
  const isGuess = asker?.form.frames?.term === BLANK && bindingOf(W.Self, asker.scope) !== undefined;
  const ranking = new SlotRanking(isGuess ? classes.ofVariable(asker, W.Self) : owners, isGuess, asker, knowledge);
  const offersOf = (slots: readonly Sym[]): Offer[] =>
    slots
      .filter(matches)
      .map((slot) => ({ label: printTerm(slot), kind: 'slot', detail: () => ranking.detailOf(slot) }));

  const used = names.of('slot');
  const written = [...new Set([...used, ...ranking.ofOwners])].filter((slot) => !names.isUnfinished(slot));
  const own = written.filter((slot) => !KM_SLOTS.has(slot));
  const isFiller = asker?.filler !== undefined;
  const declaring = isFiller && asker.parent?.form.kind === 'fact' ? declaringSlots(owners) : [];
  const ofKm = [...new Set([...used, ...KM_SLOTS])].filter(
    (slot) => KM_SLOTS.has(slot) && suitsKm(slot, owners, isFiller),
  );
  return [
    ...offersOf(declaring),
    ...offersOf(ranking.sorted(written.filter(matches), ranking.inversesOf(own).filter(matches))),
    ...offersOf(ofKm.filter((slot) => names.countOf(slot) > 0)),
    ...rare(() =>
      offersOf([...ofKm, ...ranking.sorted([], own.map((slot) => knowledge.inverseOf(slot)).filter(matches))]),
    ),
  ];
}

/** A frame of no known class is most likely about to be declared. */
function declaringSlots(owners: readonly Sym[]): readonly Sym[] {
  if (owners.length === 0) return [W.instanceOf, W.superclasses];
  return owners.flatMap((name) => DECLARING.get(name) ?? []);
}

/** KM works out a sum, so no filler states one; and only a slot has a `domain`. */
function suitsKm(slot: Sym, owners: readonly Sym[], isFiller: boolean): boolean {
  if (isFiller && [SLOTS.aggregate, SLOTS.mathFunction, SLOTS.packing].some((slots) => slots.has(slot))) return false;
  const kind = SLOTS.declaresSlot.has(slot) ? W.Slot : SLOTS.declaresClass.has(slot) ? W.Class : undefined;
  return kind === undefined || owners.length === 0 || owners.includes(kind);
}
