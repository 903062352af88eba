import { getOrMake } from '../../common/collections.ts';
import type { InputType, InstanceType, SlotTypes } from '../../index/index.ts';
import { descriptionOf, type Filler, List, type Sym, type Term, W } from '../../km/index.ts';
import type { Random } from '../random.ts';
import type { Draft } from './case.ts';
import { drawNumber, numberTerm } from './numbers.ts';

const MOST_SUBCLASSES = 40;
const MOST_VALUES = 24;
/** A definition may ask for another instance of its own class. */
const DEEPEST = 3;
/** How often a slot that takes many values gets none, one, two and three. */
const COUNT_WEIGHTS = [1, 20, 10, 4];
/** For a leaf class, for one that a partition splits, and for any other. */
const CLASS_WEIGHTS = { leaf: 3, split: 0.4, other: 1 };
/** How much likelier a name is if the search is about it. */
const FOCUS_WEIGHT = 4;

interface Addition {
  /** What a definition asks it to have, and how far down in definitions that is. */
  readonly fillers?: readonly Filler[];
  readonly depth?: number;
  /** Default: the next that is free. */
  readonly name?: Sym;
}

/** The names and strings that a search is about, which are tried more often. */
export type Focus = Pick<ReadonlySet<Term>, 'has'>;

/** Makes the random choices of a case, each within its type. */
export class Chooser {
  private readonly below = new Map<Sym, readonly Sym[]>();

  constructor(
    private readonly types: SlotTypes,
    readonly random: Random,
    private readonly focus: Focus,
  ) {}

  /** The class and those below it, less any that a partition leaves with no instance of its own. */
  classesFrom(className: Sym): readonly Sym[] {
    const { vocabulary } = this.types;
    return getOrMake(this.below, className, () => {
      const below = className === W.Thing ? [] : vocabulary.descendantsOf(className, MOST_SUBCLASSES);
      const possible = below.filter((name) => !vocabulary.disjointParentsOf(name));
      return [className, ...possible].filter((name) => !vocabulary.isAbstract(name));
    });
  }

  /** More often a leaf. */
  classAmong(kinds: readonly Sym[], ruledOut: readonly Sym[] = []): Sym {
    const { vocabulary } = this.types;
    const isDefined = (name: Sym): boolean => vocabulary.definitionBases.of(name).length > 0;
    const isLeaf = (name: Sym): boolean => !isDefined(name) && vocabulary.children.of(name).every(isDefined);
    const weightOf = (name: Sym): number => {
      if (ruledOut.some((end) => this.types.mayBe([name], end))) return 0;
      return (
        CLASS_WEIGHTS[isLeaf(name) ? 'leaf' : vocabulary.isPartitioned(name) ? 'split' : 'other'] *
        this.interestIn(name)
      );
    };
    const kind = this.random.weighted(kinds, (name) =>
      Math.max(...this.classesFrom(name).map((each) => this.interestIn(each))),
    );
    return this.random.weighted(this.classesFrom(kind), weightOf);
  }

  /** Adds an individual of the class. One that has a definition is not said to be of it, but given what that asks for. */
  add(draft: Draft, className: Sym, { fillers = [], depth = 0, name: wanted }: Addition = {}): Sym {
    const { vocabulary } = this.types;
    const bases = vocabulary.definitionBases.of(className).filter((base) => !vocabulary.isUnder(base, className));
    if (bases.length > 0) {
      const parts = this.types.definitionsBelow(bases[0]).filter(({ frame }) => frame === className);
      const asked = parts.map(({ slot, expression }) => ({ slot, values: [expression] }));
      const name = this.add(draft, bases[0], { fillers: [...asked, ...fillers], depth, name: wanted });
      draft.reclass(name, [...(draft.individuals.get(name)?.classes ?? []), ...bases.slice(1)]);
      return name;
    }
    const frame = draft.add([className], wanted);
    for (const { slot, values } of fillers) {
      const given = values.flatMap((value) => {
        const description = descriptionOf(value);
        if (description?.word === 'a' && depth < DEEPEST)
          return this.add(draft, description.className, { fillers: description.fillers, depth: depth + 1 });
        return value instanceof List ? [] : [value];
      });
      if (given.length > 0) draft.set({ frame, slot }, given);
    }
    return frame;
  }

  /** With `isCrowded`, the case has enough individuals already. */
  count({ values, isOptional, fewest, most, counts }: InputType, { isCrowded }: { isCrowded: boolean }): number {
    const { random } = this;
    const isOfIndividuals = values.kind === 'instance' || values.kind === 'unknown';
    if (isCrowded && isOfIndividuals) return Math.max(fewest, isOptional ? 0 : 1);
    if (most === 1) return isOptional && random.chance(0.4) ? 0 : 1;
    const wanted =
      counts.length > 0 && random.chance(0.25)
        ? random.pick(counts) + random.below(2)
        : random.weighted([0, 1, 2, 3], (count) => COUNT_WEIGHTS[count]);
    return Math.min(Math.max(wanted, fewest), most, MOST_VALUES);
  }

  /** A number or a constant. Undefined for a type that has individuals. */
  plainValue({ values }: InputType, { isUnusual }: Draft): Term | undefined {
    if (values.kind === 'number') return numberTerm(drawNumber(values, this.random, isUnusual));
    if (values.kind !== 'constant' || values.constants.length === 0) return undefined;
    return this.random.weighted(values.constants, (constant) => this.interestIn(constant));
  }

  /** One of the KB's own instances. Undefined if a new individual is to be made instead. */
  namedValue({ named, isClosed }: InstanceType, { isUnusual }: Draft): Sym | undefined {
    const isWanted = (isClosed && !isUnusual) || this.random.chance(named.length > 1 ? 0.8 : 0.5);
    return named.length > 0 && isWanted ? this.random.weighted(named, (name) => this.interestIn(name)) : undefined;
  }

  /** As a weight. */
  interestIn(name: Term): number {
    return this.focus.has(name) ? FOCUS_WEIGHT : 1;
  }
}
