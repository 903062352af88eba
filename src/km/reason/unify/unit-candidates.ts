import { getOrMake, groupBy } from '../../../common/collections.ts';
import { toDouble } from '../../syntax/arithmetic.ts';
import { unwrap } from '../../syntax/equality.ts';
import { isNumber, List, type Sym, type Term } from '../../syntax/term.ts';
import { instanceDescription } from '../../terms/descriptions.ts';
import { isFrame } from '../../terms/shapes.ts';
import { NONE, SHORT, type Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import type { Reasoner } from '../reasoner.ts';

/** A value that is equal to, and unifies with, no other such value than itself. */
export function isConstant(km: Reasoner, term: Term): boolean {
  if (typeof term === 'number') return !isNumber(km.state.tolerance) || toDouble(km.state.tolerance) < 1;
  return typeof term === 'string' || (isFrame(term) && !term.isAnonymous && !term.isVariable && term !== W.Self);
}

/** The positions of the instances, by the constant that each has on a slot. Under undefined are those with none. */
type SlotIndex = Map<Term | undefined, number[]>;

/**
 * The instances that an `(a Class with …)` may still be matched with, in their order. In a large set it leaves out
 * those that have another constant than the unit on a single-valued slot, so that matching is not quadratic.
 */
export class UnitCandidates {
  private readonly isTaken: Uint8Array;
  private firstFree = 0;
  private readonly indexes = new Map<Sym, SlotIndex>();

  constructor(
    private readonly km: Reasoner,
    private readonly instances: Values,
  ) {
    this.isTaken = new Uint8Array(instances.length);
  }

  /** Takes out and gives the first candidate that `accepts` is true of. */
  take(unit: List, accepts: (instance: Term) => boolean): Term | undefined {
    while (this.isTaken[this.firstFree]) this.firstFree++;
    const isLarge = this.instances.length > 4 * SHORT;
    const shortlist = isLarge && this.km.store.takesShortcuts ? this.shortlist(unit) : undefined;
    const count = shortlist?.length ?? this.instances.length;
    for (let i = shortlist ? 0 : this.firstFree; i < count; i++) {
      const position = shortlist ? shortlist[i] : i;
      if (this.isTaken[position] || !accepts(this.instances[position])) continue;
      this.isTaken[position] = 1;
      return this.instances[position];
    }
    return undefined;
  }

  get rest(): Values {
    return this.instances.filter((_, position) => !this.isTaken[position]);
  }

  private shortlist(unit: List): number[] | undefined {
    for (const pair of instanceDescription(unit)?.pairs ?? NONE) {
      const [slot, values] = pair instanceof List ? pair.items : NONE;
      if (!isFrame(slot) || !(values instanceof List) || values.items.length !== 1) continue;
      const value = unwrap(values.items[0]);
      const info = this.km.slots.info(slot);
      const isStrict = info.isSingleValued && !info.appends && !info.overrides && !this.km.isOutOfBounds(slot);
      if (!isStrict || info.dropsImplied || !isConstant(this.km, value)) continue;
      const index = this.indexOf(slot);
      return [...(index.get(value) ?? NONE), ...(index.get(undefined) ?? NONE)].sort((a, b) => a - b);
    }
    return undefined;
  }

  private indexOf(slot: Sym): SlotIndex {
    const constantAt = (position: number): Term | undefined => {
      const stored = this.km.stored(this.instances[position], slot);
      return stored.length === 1 && isConstant(this.km, stored[0]) ? stored[0] : undefined;
    };
    return getOrMake(this.indexes, slot, () => groupBy(this.instances.keys(), constantAt));
  }
}
