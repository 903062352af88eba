import { closureOf, getOrMake } from '../../common/collections.ts';
import { compareNumbers, isNumber, Sym, type Term, toDouble, W } from '../../km/index.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { kindOfMembers } from './evidence.ts';
import type { Possible } from './possible-values.ts';

/**
 * KM lets an instance be of any two classes that no partition keeps apart. So how sure must it be that none is?
 * - `usual`: the KB has no class and no instance under both.
 * - `strict`: that, and they have no ancestor in common but `Thing`. A `Fragile-Parcel` may be a `Chilled-Parcel`.
 */
export type Doubt = 'usual' | 'strict';

/** Which values and classes can have something in common. In doubt, they can. */
export class ClassOverlap {
  private readonly shared = new Map<Sym, ReadonlySet<Sym>>();

  /** `isDeclared` is false for a class whose place in the taxonomy the KB does not give. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly isDeclared: (className: Sym) => boolean,
  ) {}

  /** True if some value can be among both. */
  meet(ones: readonly Possible[], others: readonly Possible[], doubt: Doubt = 'usual'): boolean {
    return ones.some((one) => others.some((other) => this.mayBeSame(one, other, doubt)));
  }

  /** Empty for a name that the KB gives no class. */
  classesOf({ constant, className }: Possible): readonly Sym[] {
    if (className) return [className];
    if (isNumber(constant)) return [W.Number];
    if (typeof constant === 'string') return [W.String];
    return constant === W.t || constant === W.f ? [W.Boolean] : this.vocabulary.classesOf(constant);
  }

  /** True for `Car` as a value, where an instance of it is usual. */
  isClassName(term: Term | undefined): term is Sym & { readonly isClass: true } {
    const { vocabulary } = this;
    return term instanceof Sym && vocabulary.isClass(term) && vocabulary.classesOf(term).length === 0;
  }

  private mayBeSame(one: Possible, other: Possible, doubt: Doubt): boolean {
    if (one.className && other.className) return this.overlap(one.className, other.className, doubt);
    if (one.className) return this.mayBeSame(other, one, doubt);
    if (other.className) return this.mayBeOf(one.constant, other.className);
    const [a, b] = [one.constant, other.constant];
    return isNumber(a) && isNumber(b) ? compareNumbers(a, b) === 0 : a === b;
  }

  private mayBeOf(constant: Term, className: Sym): boolean {
    if (className === W.Integer && isNumber(constant)) return Number.isInteger(toDouble(constant));
    const classes = this.isClassName(constant) ? [W.Class] : this.classesOf({ constant });
    if (classes.length > 0) return classes.some((each) => this.overlap(each, className, 'usual'));
    return kindOfMembers(className) === 'name' && className !== W.Boolean;
  }

  private overlap(a: Sym, b: Sym, doubt: Doubt): boolean {
    const { vocabulary } = this;
    if (vocabulary.areInLine(a, b)) return true;
    if (vocabulary.areDisjoint(a, b)) return false;
    const [aboveA, aboveB] = [a, b].map((name) => vocabulary.lineageOf(name));
    if (![...aboveA, ...aboveB].every(this.isDeclared)) return true;
    return this.sharedWith(a).has(b) || (doubt === 'strict' && [...aboveA].some((name) => aboveB.has(name)));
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
