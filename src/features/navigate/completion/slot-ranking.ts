import { outwardsFrom } from '../../../index/index.ts';
import { isPlainName, type Node, SLOTS, type Sym, W } from '../../../km/index.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import { classesStated, slotsReadOnSelf } from '../knowledge/slot-use.ts';
import { lineForName } from '../manual.ts';
import { joined } from './offer.ts';

/** How well a slot fits the class at hand, best first. */
const FITS = [
  /** The class or one above it has a rule for the slot, or is its domain. */
  'own',
  /** It has no domain, but the rules of those classes ask for it. */
  'read',
  /** It is the unwritten inverse of a slot whose range is one of those classes. */
  'inverse',
  'no-domain',
  'of-subclass',
  /** Its domain is another class, but the class at hand is only a guess, or is not declared. */
  'of-others',
  /** The form has given it values already. */
  'taken',
] as const;

interface Ranked {
  readonly slot: Sym;
  readonly fit: (typeof FITS)[number];
  /** How far up the taxonomy the class is that makes it fit. */
  readonly distance?: number;
}

export const KM_SLOTS = new Set([...SLOTS.builtIn.members, ...SLOTS.implicit.members, ...SLOTS.packing.members]);

/** Orders slots for an instance of some classes. With none, every slot fits. */
export class SlotRanking {
  /** How far up each class is that an instance of the owners is of. */
  private readonly distances: ReadonlyMap<Sym, number>;
  /** For each slot, the nearest of those classes that has a rule for it. */
  private readonly givers = new Map<Sym, Sym>();
  private readonly read = new Set<Sym>();
  private readonly taken: ReadonlySet<Sym>;

  constructor(
    private readonly owners: readonly Sym[],
    private readonly isGuess: boolean,
    asker: Node | undefined,
    private readonly knowledge: Knowledge,
  ) {
    const ancestry = owners.length > 0 ? knowledge.ancestryOf(owners) : [];
    this.distances = new Map(ancestry.map((name, distance) => [name, distance]));
    for (const name of ancestry) {
      for (const rule of knowledge.rulesOf(name)) {
        for (const slot of slotsReadOnSelf(rule)) this.read.add(slot);
        if (rule.slot && rule.slot !== W.instanceOf && !this.givers.has(rule.slot)) this.givers.set(rule.slot, name);
      }
    }
    // While the form is half typed, no index has its slots.
    for (const slot of outwardsFrom(asker).flatMap(slotsFilledBy)) this.read.add(slot);
    this.taken = new Set(asker?.filler ? slotsFilledBy(asker.parent) : []);
  }

  /** The slots that the owners' rules give or ask for. */
  get ofOwners(): Sym[] {
    return [...this.givers.keys(), ...this.read];
  }

  /** The inverses of those slots that lead to the owners. */
  inversesOf(slots: readonly Sym[]): Sym[] {
    const { knowledge, distances } = this;
    const leadsHere = (slot: Sym): boolean =>
      knowledge.declared(slot, 'range').some((name) => name !== W.Thing && distances.has(name));
    return slots.filter(leadsHere).map((slot) => knowledge.inverseOf(slot));
  }

  /** Best first, without those that do not fit. Of KM's own slots, only those that have a rule are left. */
  sorted(written: readonly Sym[], inverses: readonly Sym[]): Sym[] {
    const ranked = [
      ...written.flatMap((slot) => this.rankOf(slot, 'own') ?? []),
      ...inverses.flatMap((slot) => this.rankOf(slot, 'inverse') ?? []),
    ];
    const placeOf = ({ slot, fit }: Ranked): number => FITS.indexOf(this.taken.has(slot) ? 'taken' : fit);
    return ranked
      .sort((a, b) => placeOf(a) - placeOf(b) || (a.distance ?? 0) - (b.distance ?? 0))
      .map(({ slot }) => slot);
  }

  /** `Car → Engine` */
  detailOf(slot: Sym): string | undefined {
    if (KM_SLOTS.has(slot)) return lineForName(slot)?.meaning;
    const { knowledge } = this;
    const giver = this.givers.get(slot);
    const from = joined(giver ? [giver] : knowledge.classesAt(slot, 'domain'));
    const to = joined(giver ? classesStated(slot, [giver], knowledge) : knowledge.classesAt(slot, 'range'));
    return from || to ? `${from ?? 'Thing'} → ${to ?? 'Thing'}` : undefined;
  }

  private rankOf(slot: Sym, fit: 'own' | 'inverse'): Ranked | undefined {
    const { knowledge, owners } = this;
    const distanceOf = (name: Sym | undefined): number => (name && this.distances.get(name)) ?? Infinity;
    const byRule = distanceOf(this.givers.get(slot));
    if (KM_SLOTS.has(slot)) return byRule < Infinity ? { slot, fit, distance: byRule } : undefined;
    const domain = owners.length > 0 ? knowledge.classesAt(slot, 'domain') : [];
    // A class's rules come before the slots that only have it for their domain.
    const byDomain = Math.min(...domain.map(distanceOf)) + 0.5;
    if (domain.length > 0 && byDomain === Infinity) {
      if (knowledge.areInLine(domain, owners)) return { slot, fit: 'of-subclass' };
      return this.isGuess || owners.some((name) => knowledge.kindOf(name) !== 'class')
        ? { slot, fit: 'of-others' }
        : undefined;
    }
    const distance = Math.min(byRule, byDomain);
    return distance < Infinity ? { slot, fit, distance } : { slot, fit: this.read.has(slot) ? 'read' : 'no-domain' };
  }
}

function slotsFilledBy(node: Node | undefined): Sym[] {
  return (node?.form.fillers ?? []).flatMap((filler) => {
    const [slot, values] = filler.children();
    return isPlainName(slot?.term) && values?.children().length > 0 ? slot.term : [];
  });
}
