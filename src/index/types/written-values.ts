import { firstOfEach, getOrMake } from '../../common/collections.ts';
import type { Sym } from '../../km/index.ts';
import type { FormFacts } from '../form-facts.ts';
import type { Possible } from './possible-values.ts';

/** What a KB gives its slots otherwise than by a class's rule: in facts, descriptions, definitions and triples. */
export class WrittenValues {
  private readonly bySlot = new Map<Sym, Set<Possible>>();
  private readonly distinct = new Map<Sym, readonly Possible[]>();

  constructor(forms: readonly FormFacts[]) {
    for (const { written } of forms) {
      for (const { slot, values } of written) {
        const all = getOrMake(this.bySlot, slot, () => new Set());
        for (const value of values) all.add(value);
      }
    }
  }

  has(slot: Sym): boolean {
    return this.bySlot.has(slot);
  }

  of(slot: Sym): readonly Possible[] {
    return getOrMake(this.distinct, slot, () =>
      firstOfEach(this.bySlot.get(slot) ?? [], (value) => value.constant ?? value),
    );
  }
}
