import { closureOf, getOrMake } from '../../common/collections.ts';
import type { Sym } from '../../km/index.ts';
import type { Vocabulary } from '../vocabulary.ts';

/**
 * KM lets an instance be of any two classes that no partition keeps apart. So how sure must it be that none is?
 * - `usual`: the KB has no class and no instance under both.
 * - `strict`: that, and they have no ancestor in common but `Thing`. A `Fragile-Parcel` may be a `Chilled-Parcel`.
 */
export type Doubt = 'usual' | 'strict';

/** Which classes can have an instance in common. In doubt, they can. */
export class CommonInstances {
  private readonly shared = new Map<Sym, ReadonlySet<Sym>>();
  private readonly placed = new Map<Sym, boolean>();

  /** `isDeclared` is false for a class whose place in the taxonomy the KB does not give. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly isDeclared: (className: Sym) => boolean,
  ) {}

  mayExist(a: Sym, b: Sym, doubt: Doubt): boolean {
    const { vocabulary } = this;
    if (vocabulary.areInLine(a, b)) return true;
    if (vocabulary.areDisjoint(a, b)) return false;
    if (!this.isPlaced(a) || !this.isPlaced(b) || this.sharedWith(a).has(b)) return true;
    return doubt === 'strict' && [...vocabulary.lineageOf(a)].some((name) => vocabulary.lineageOf(b).has(name));
  }

  private isPlaced(className: Sym): boolean {
    return getOrMake(this.placed, className, () => [...this.vocabulary.lineageOf(className)].every(this.isDeclared));
  }

  /** The classes that have a subclass or a named instance in common with this one. */
  private sharedWith(className: Sym): ReadonlySet<Sym> {
    const { vocabulary } = this;
    return getOrMake(this.shared, className, () => {
      const below = [...closureOf([className], (name) => vocabulary.children.of(name))];
      const instances = below.flatMap((name) => vocabulary.namedInstances.of(name));
      const lowest = new Set([...below, ...instances.flatMap((name) => vocabulary.classesOf(name))]);
      return new Set([...lowest].flatMap((name) => [...vocabulary.lineageOf(name)]));
    });
  }
}
