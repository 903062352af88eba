import { compareNumbers, isNumber, Sym, type Term, toDouble, W } from '../../km/index.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { CommonInstances, Doubt } from './common-instances.ts';
import { kindOfMembers } from './evidence.ts';
import type { Possible } from './possible-values.ts';

/** Which values and classes can have something in common. In doubt, they can. */
export class ClassOverlap {
  constructor(
    private readonly vocabulary: Pick<Vocabulary, 'classesOf' | 'isClass'>,
    readonly common: Pick<CommonInstances, 'mayExist'>,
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
    if (one.className && other.className) return this.common.mayExist(one.className, other.className, doubt);
    if (one.className) return this.mayBeSame(other, one, doubt);
    if (other.className) return this.mayBeOf(one.constant, other.className);
    const [a, b] = [one.constant, other.constant];
    return isNumber(a) && isNumber(b) ? compareNumbers(a, b) === 0 : a === b;
  }

  private mayBeOf(constant: Term, className: Sym): boolean {
    if (className === W.Integer && isNumber(constant)) return Number.isInteger(toDouble(constant));
    const classes = this.isClassName(constant) ? [W.Class] : this.classesOf({ constant });
    if (classes.length > 0) return classes.some((each) => this.common.mayExist(each, className, 'usual'));
    return kindOfMembers(className) === 'name' && className !== W.Boolean;
  }
}
