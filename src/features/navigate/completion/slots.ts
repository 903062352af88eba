import { isKeptByKm, outwardsFrom } from '../../../index/index.ts';
import {
  BLANK,
  bindingOf,
  isPlainName,
  looksLikeInverse,
  type Node,
  printTerm,
  SLOTS,
  type Sym,
  W,
} from '../../../km/index.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import { classesStated, slotsReadOnSelf } from '../knowledge/slot-use.ts';
import { lineForName } from '../manual.ts';
import { joined, type Offer, type Request } from './offer.ts';

/** A slot's rank is one of these, or else how far up the taxonomy the class is that has a rule for it or is its domain. */
const [READ, WITHOUT_DOMAIN, OF_SUBCLASS, OF_OTHERS, TAKEN, OF_KM, IMPLICIT] = [1, 2, 3, 4, 5, 6, 7].map(
  (n) => n * 1e6,
);

/** What a class and a slot are declared with, in the usual order. */
const DECLARING = new Map([
  [W.Class, SLOTS.declaresClass.members],
  [W.Slot, [W.instanceOf, W.domain, W.range, W.cardinality, W.inverse, W.fluentStatus, ...SLOTS.declaresSlot.members]],
]);

/** The slots for the `slot` of a path, a triple or a filler, which is `asker`. With none, all slots. */
export function slotOffers(asker: Node | undefined, request: Request): Offer[] {
  const { knowledge, classes, names, matches } = request;
  const owners = asker ? classes.ofOwner(asker) : [];
  // While `(the ` has nothing after it, it is most likely to ask something of Self.
  const isOfSelf = asker?.form.frames?.term === BLANK && bindingOf(W.Self, asker.scope) !== undefined;
  const likely = asker && isOfSelf ? classes.ofVariable(asker, W.Self) : owners;
  const isFiller = asker?.filler !== undefined;

  const homes = homesAmong(likely, knowledge);
  const taken = new Set(isFiller ? fillersOf(asker.parent) : []);
  const read = new Set([...homes.read, ...(likely.length > 0 ? outwardsFrom(asker).flatMap(fillersOf) : [])]);
  const declaring = asker?.parent?.form.kind === 'fact' && isFiller ? declaringSlots(owners) : [];
  const used = names.of('slot');
  const inverses = used.flatMap((slot) => (isOfKm(slot) || looksLikeInverse(slot) ? [] : knowledge.inverseOf(slot)));
  const written = new Set([...declaring, ...used, ...read, ...(isFiller ? [] : KM_READS)]);

  const rankOf = (slot: Sym): number | undefined => {
    if (declaring.includes(slot)) return declaring.indexOf(slot) - declaring.length;
    if (isOfKm(slot)) return homes.ruled.get(slot) ?? (suitsKm(slot, owners, isFiller) ? OF_KM : undefined);
    const domain = likely.length > 0 ? knowledge.classesAt(slot, 'domain') : [];
    const distance = Math.min(...domain.map((name) => homes.distances.get(name) ?? Infinity));
    if (domain.length > 0 && distance === Infinity) {
      const isBelow = domain.some((name) => likely.some((owner) => knowledge.isUnder(name, owner)));
      return isBelow ? OF_SUBCLASS : isOfSelf ? OF_OTHERS : undefined;
    }
    if (!written.has(slot)) return distance === Infinity ? IMPLICIT : READ + 1 + distance;
    const nearest = Math.min(homes.ruled.get(slot) ?? Infinity, distance + 0.5);
    return nearest < Infinity ? nearest : read.has(slot) ? READ : WITHOUT_DOMAIN;
  };
  const ranked = [...new Set([...written, ...inverses])]
    .filter((slot) => matches(slot) && !names.isUnfinished(slot))
    .flatMap((slot) => {
      const rank = rankOf(slot);
      return rank === undefined ? [] : { slot, rank: taken.has(slot) ? TAKEN : rank };
    });
  const detailOf = (slot: Sym): string | undefined =>
    isOfKm(slot) ? lineForName(slot)?.meaning : typeText(slot, homes.givers.get(slot), knowledge);
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .map(({ slot, rank }) => ({
      label: printTerm(slot),
      kind: 'slot',
      detail: () => detailOf(slot),
      isRare: rank === IMPLICIT || (rank === OF_KM && names.countOf(slot) === 0),
    }));
}

const KM_READS = [...SLOTS.builtIn.members, ...SLOTS.implicit.members, ...SLOTS.packing.members];

function isOfKm(slot: Sym): boolean {
  return isKeptByKm(slot) || SLOTS.packing.has(slot);
}

interface Homes {
  /** How far up each class is that an instance of the owners is of. */
  readonly distances: ReadonlyMap<Sym, number>;
  /** For each slot that those classes have a rule for: the nearest one, and its distance. */
  readonly givers: ReadonlyMap<Sym, Sym>;
  readonly ruled: ReadonlyMap<Sym, number>;
  /** The slots that their rules ask of `Self`. */
  readonly read: readonly Sym[];
}

function homesAmong(owners: readonly Sym[], knowledge: Knowledge): Homes {
  const ancestry = owners.length > 0 ? knowledge.ancestryOf(owners) : [];
  const [givers, ruled, read] = [new Map<Sym, Sym>(), new Map<Sym, number>(), new Array<Sym>()];
  for (const [distance, name] of ancestry.entries()) {
    for (const rule of knowledge.rulesOf(name)) {
      read.push(...slotsReadOnSelf(rule));
      if (rule.slot === undefined || rule.slot === W.instanceOf || givers.has(rule.slot)) continue;
      givers.set(rule.slot, name);
      ruled.set(rule.slot, distance);
    }
  }
  return { distances: new Map(ancestry.map((name, distance) => [name, distance])), givers, ruled, read };
}

/** The slots that the form gives values. While it is half typed, no index has them. */
function fillersOf(node: Node | undefined): Sym[] {
  return (node?.form.fillers ?? []).flatMap((filler) => {
    const [slot, values] = filler.children();
    return isPlainName(slot?.term) && values?.children().length > 0 ? slot.term : [];
  });
}

/** A frame of no known class is most likely about to be declared. */
function declaringSlots(owners: readonly Sym[]): readonly Sym[] {
  if (owners.length === 0) return [W.instanceOf, W.superclasses];
  return owners.flatMap((name) => DECLARING.get(name) ?? []);
}

/** KM works out a sum, so no filler states one; and only a slot has a `domain`. */
function suitsKm(slot: Sym, owners: readonly Sym[], isFiller: boolean): boolean {
  if (isFiller && (SLOTS.aggregate.has(slot) || SLOTS.mathFunction.has(slot))) return false;
  const kind = SLOTS.declaresSlot.has(slot) ? W.Slot : SLOTS.declaresClass.has(slot) ? W.Class : undefined;
  return kind === undefined || owners.length === 0 || owners.includes(kind);
}

/** `Car → Engine` */
function typeText(slot: Sym, giver: Sym | undefined, knowledge: Knowledge): string | undefined {
  const from = joined(giver ? [giver] : knowledge.classesAt(slot, 'domain'));
  const to = joined(giver ? classesStated(slot, [giver], knowledge) : knowledge.classesAt(slot, 'range'));
  return from || to ? `${from ?? 'Thing'} → ${to ?? 'Thing'}` : undefined;
}
