import { getOrMake, indexBy } from '../../common/collections.ts';
import { isConstraint, isNothing, List, type Rule, Sym, sameTerm, startsWith, type Term, W } from '../../km/index.ts';
import { isPlainValue, type Vocabulary } from '../vocabulary.ts';
import type { ClassOverlap } from './class-overlap.ts';
import { limitsOf } from './limits.ts';
import {
  ANYTHING,
  constantsIn,
  instancesOf,
  isKnown,
  type Possible,
  sameValues,
  valuesInText,
} from './possible-values.ts';
import { isKeptByKm } from './rule-summary.ts';
import type { WrittenValues } from './written-values.ts';

/** Something that all the values of a slot are among, and what says so. */
export interface Bound {
  readonly by: 'range' | 'must-be-a' | 'possible-values' | 'rules';
  readonly values: readonly Possible[];
}

interface RuleKinds {
  readonly limiting: readonly Rule[];
  /** The classes whose rules work the slot out. None if it may have values that neither they nor the facts show. */
  readonly homes: ReadonlySet<Sym>;
}

/** What the KB says for certain of each slot: who has it, and what it holds. `SlotTypes` also guesses, from use. */
export class SlotSignatures {
  private readonly rules: ReadonlyMap<Sym, readonly Rule[]>;
  private readonly domains = new Map<Sym, readonly Possible[]>();
  private readonly ranges = new Map<Sym, readonly Possible[]>();
  private readonly kinds = new Map<Sym, RuleKinds>();

  /** Without `isWhole`, there may be rules and facts that the vocabulary lacks. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly overlap: ClassOverlap,
    private readonly written: WrittenValues,
    private readonly isWhole: boolean,
  ) {
    this.rules = indexBy(vocabulary.rules, ({ kind, slot }) => (kind === 'every' ? [slot] : []));
  }

  domainOf(slot: Sym): readonly Possible[] {
    return getOrMake(this.domains, slot, () =>
      isKeptByKm(slot) ? ANYTHING : instancesOf(this.vocabulary.classesAt(slot, 'domain')),
    );
  }

  rangeOf(slot: Sym): readonly Possible[] {
    return getOrMake(this.ranges, slot, () =>
      isKeptByKm(slot) || this.holdsClasses(slot) ? ANYTHING : instancesOf(this.vocabulary.classesAt(slot, 'range')),
    );
  }

  /** What the slot holds for some owners, widest first. An owner is of all the classes in one of the lists. */
  boundsOf(slot: Sym, owners: readonly (readonly Sym[])[]): readonly Bound[] {
    if (isKeptByKm(slot)) return [];
    const { limiting, homes } = this.kindsOfRule(slot);
    const applying = owners.reduce((rules, classes) => this.inheritedBy(classes, rules), limiting);
    const known = applying.length === 0 ? this.rangeAsBound(slot) : this.declaredBounds(slot, applying);
    const computed = homes.size === 0 ? ANYTHING : this.computed(slot, homes, owners.flat());
    const isSound = (value: Possible): boolean => known.every(({ values }) => this.fits(value, values));
    return isKnown(computed) && computed.every(isSound) ? [...known, { by: 'rules', values: computed }] : known;
  }

  private inheritedBy(classes: readonly Sym[], rules: readonly Rule[]): readonly Rule[] {
    if (rules.length === 0) return rules;
    return rules.filter(({ frame }) => classes.some((name) => this.vocabulary.isUnder(name, frame)));
  }

  private rangeAsBound(slot: Sym): Bound[] {
    const values = this.rangeOf(slot);
    return isKnown(values) ? [{ by: 'range', values }] : [];
  }

  private declaredBounds(slot: Sym, constraints: readonly Rule[]): Bound[] {
    const { vocabulary } = this;
    const { classes, possible = [] } = limitsOf(constraints.map(({ expression }) => expression));
    const narrowestLast = classes.toSorted((a, b) => vocabulary.lineageOf(a).size - vocabulary.lineageOf(b).size);
    const narrower: Bound[] = [
      ...narrowestLast.map((name): Bound => ({ by: 'must-be-a', values: instancesOf([name]) })),
      { by: 'possible-values', values: possible.map((constant) => ({ constant })) },
    ];
    // A constraint or a rule that breaks the range is the mistake, and says nothing of what the slot should hold.
    const isSound = ({ values }: Bound): boolean => isKnown(values) && this.overlap.meet(values, this.rangeOf(slot));
    return [...this.rangeAsBound(slot), ...narrower.filter(isSound)];
  }

  /** Some KBs give a slot for kinds of vehicle the range `Vehicle`. Most of what is written in it is then classes. */
  private holdsClasses(slot: Sym): boolean {
    const constants = new Set(
      constantsIn([...this.written.of(slot), ...this.vocabulary.examples.of(slot).flatMap(valuesInText)]),
    );
    const { length } = [...constants].filter((each) => this.overlap.isClassName(each));
    return length > 1 && 2 * length > constants.size;
  }

  private rulesFor(slot: Sym): readonly Rule[] {
    return this.rules.get(slot) ?? [];
  }

  private kindsOfRule(slot: Sym): RuleKinds {
    return getOrMake(this.kinds, slot, () => {
      const { vocabulary } = this;
      const rules = this.rulesFor(slot);
      const { inverse, overrides } = vocabulary.mannerOf(slot);
      const hasOtherSources = vocabulary.subslots.of(slot).length + this.rulesFor(inverse).length > 0;
      const isOpen = !this.isWhole || overrides || hasOtherSources || this.written.has(inverse);
      return {
        limiting: rules.filter(({ expression }) => limitsAll(expression)),
        homes: new Set(
          isOpen ? [] : rules.filter(({ expression }) => calculates(expression)).map(({ frame }) => frame),
        ),
      };
    });
  }

  private fits(value: Possible, bound: readonly Possible[]): boolean {
    const isStray = value.constant instanceof Sym && this.overlap.classesOf(value).length === 0;
    const isListed = bound.some(
      ({ className }) => className && this.vocabulary.namedInstances.of(className).length > 0,
    );
    return !(isStray && isListed) && this.overlap.meet([value], bound);
  }

  /** All that the slot can hold, if rules work it out for these classes, so that no case states it. */
  private computed(slot: Sym, homes: ReadonlySet<Sym>, classes: readonly Sym[]): readonly Possible[] {
    const { vocabulary, written } = this;
    const isCovered = (name: Sym, depth = 0): boolean =>
      [...vocabulary.lineageOf(name)].some((each) => homes.has(each)) ||
      (depth < 3 &&
        vocabulary.isPartitioned(name) &&
        vocabulary.children.of(name).every((child) => isCovered(child, depth + 1)));
    if (classes.length === 0 || !classes.every((name) => isCovered(name))) return ANYTHING;
    const applying = this.rulesFor(slot).filter(({ frame }) =>
      this.overlap.meet(instancesOf([frame]), instancesOf(classes), 'strict'),
    );
    return [...applying.flatMap(({ expression }) => valuesInText(expression)), ...written.of(slot)];
  }
}

/** True if either expression gives its slot the same range and bounds. It must test all that those read of one. */
export function giveSameBounds(a: Term, b: Term): boolean {
  if (sameTerm(a, b)) return true;
  if ([a, b].some((each) => limitsAll(each) || isPlainValue(each) || !(each instanceof List))) return false;
  return calculates(a) === calculates(b) && sameValues(valuesInText(a), valuesInText(b));
}

/** `(a Engine)` and `(at-least 1 Engine)` say nothing of a slot's other values. */
function limitsAll(expression: Term): boolean {
  return startsWith(expression, W.mustBeA) || startsWith(expression, W.possibleValues);
}

/** A plain value or a default is one that an instance may well add to, or replace. */
function calculates(expression: Term): boolean {
  return (
    expression instanceof List &&
    !isConstraint(expression) &&
    !startsWith(expression, W.default) &&
    !startsWith(expression, W.a) &&
    !isNothing(expression)
  );
}
