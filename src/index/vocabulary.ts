import { closureOf, getOrMake } from '../common/collections.ts';
import {
  formOf,
  isAnonymous,
  type KbView,
  kindOf,
  List,
  type Rule,
  SLOTS,
  type SlotManner,
  Sym,
  sym,
  type Term,
  W,
} from '../km/index.ts';
import { LoadedNames, type NamesView } from './loaded-names.ts';

/** More examples than this of one slot's values add nothing. */
const MOST_EXAMPLES = 12;
const NONE: readonly never[] = [];
const EXHAUSTIVE_PARTITION = sym('Exhaustive-Partition');

/** For each name, some distinct terms, in the order in which they were added. */
class Relation<Item extends Term = Sym> {
  private readonly lists = new Map<Sym, readonly Item[]>();

  constructor(private readonly most = Infinity) {}

  add(name: Sym, items: readonly Item[]): void {
    if (items.length === 0) return;
    const known = this.lists.get(name);
    if (known === undefined && items.length === 1) this.lists.set(name, items);
    else if (this.of(name).length < this.most)
      this.lists.set(name, [...new Set([...this.of(name), ...items])].slice(0, this.most));
  }

  of(name: Sym): readonly Item[] {
    return this.lists.get(name) ?? NONE;
  }
}

/** What a vocabulary needs of a KB. A loaded one has it, and so has a `TextView`. */
export type VocabularyView = NamesView &
  Pick<KbView, 'isBuiltIn' | 'storedValues' | 'superclassesOf' | 'classesNarrowedBy' | 'slotManner'>;

/** The names and values of a KB, or of either of two versions. Scenarios are built from them. */
export class Vocabulary {
  readonly rules: readonly Rule[];
  readonly parents = new Relation();
  readonly children = new Relation();
  readonly namedInstances = new Relation();
  /** The classes that a class's definition starts from. */
  readonly definitionBases = new Relation();
  /** The partitions that a class is a member of. */
  readonly partitions = new Relation();
  readonly domain = new Relation();
  readonly range = new Relation();
  /** Empty unless the slot declares one. */
  readonly cardinality = new Relation();
  readonly subslots = new Relation();
  /** Some classes that have a rule for the slot. */
  readonly givers = new Relation(MOST_EXAMPLES);
  /** Some named instances that store a value of the slot. */
  readonly holders = new Relation(MOST_EXAMPLES);
  /** Some values that the KB's own rules and instances give the slot. */
  readonly examples = new Relation<Term>(MOST_EXAMPLES);
  private readonly exhaustive = new Set<Sym>();
  private readonly facts = new Map<Sym, Relation<Term>>();
  private readonly lineages = new Map<Sym, ReadonlySet<Sym>>();
  private readonly members = new Map<Sym, readonly Sym[]>();
  private readonly names: readonly LoadedNames[];

  /** The newest version comes first. */
  constructor(private readonly versions: readonly VocabularyView[]) {
    this.rules = versions.flatMap((kb) => kb.rules());
    this.names = versions.map((kb) => new LoadedNames(kb));
    for (const [index, kb] of versions.entries()) {
      for (const frame of kb.frames()) this.noteFrame(kb, frame, this.names[index].instance.has(frame));
    }
    for (const { kind, frame, slot, expression } of this.rules) {
      if (kind === 'every') this.givers.add(slot, [frame]);
      if (isPlainValue(expression)) this.examples.add(slot, [expression]);
    }
  }

  private noteFrame(kb: VocabularyView, frame: Sym, isInstance: boolean): void {
    const namesIn = (slot: Sym, isWanted: (term: Term) => term is Sym): readonly Sym[] => {
      const values = kb.storedValues(frame, slot);
      return values.length === 0 ? NONE : values.filter(isWanted);
    };
    const stored = (slot: Sym): readonly Sym[] => namesIn(slot, isName);
    const linked = (slot: Sym): readonly Sym[] => namesIn(slot, isNamed);
    this.children.add(frame, linked(W.subclasses));
    this.namedInstances.add(frame, linked(W.instances));
    this.partitions.add(frame, stored(W.memberOf));
    if (frame === EXHAUSTIVE_PARTITION) for (const partition of stored(W.instances)) this.exhaustive.add(partition);
    for (const property of ['domain', 'range', 'cardinality', 'subslots'] as const) {
      this[property].add(frame, linked(W[property]));
    }
    if (kb.isClass(frame)) {
      this.parents.add(frame, kb.superclassesOf(frame));
      this.definitionBases.add(frame, kb.classesNarrowedBy(frame));
    }
    for (const slot of isInstance ? kb.ownSlots(frame) : []) {
      const values = kb.storedValues(frame, slot).slice(0, MOST_EXAMPLES);
      this.examples.add(slot, values.filter(isPlainValue));
      if (frame.isAnonymous) continue;
      this.holders.add(slot, [frame]);
      getOrMake(this.facts, frame, () => new Relation<Term>()).add(slot, values);
    }
  }

  /** True if the KB has a frame of this name, or a rule that holds it. */
  mentions(name: Sym): boolean {
    return this.names.some(({ all }) => all.has(name));
  }

  /** True for a class, slot or instance of which the oldest version has no word, if only in a rule. */
  isNew(name: Sym): boolean {
    const [newest, oldest] = [this.names[0], this.names[this.names.length - 1]];
    const isOwn = !this.versions[0].isBuiltIn(name) && !SLOTS.implicit.has(name);
    const isInNewest = newest.class.has(name) || newest.slot.has(name) || newest.instance.has(name);
    return isOwn && isInNewest && !oldest.all.has(name) && !oldest.slot.has(name) && !oldest.class.has(name);
  }

  isClass(name: Term): name is Sym & { readonly isClass: true } {
    return name instanceof Sym && this.names.some((names) => names.class.has(name));
  }

  isSlot(name: Sym): boolean {
    return this.names.some(({ slot }) => slot.has(name));
  }

  /** Those of all versions. */
  get classes(): Sym[] {
    return [...new Set(this.names.flatMap((names) => [...names.class]))];
  }

  mannerOf(slot: Sym): SlotManner {
    return this.versions[0].slotManner(slot);
  }

  /** The slot's declared domain or range. If it declares none, it mirrors its inverse. */
  classesAt(slot: Sym, end: 'domain' | 'range'): readonly Sym[] {
    const own = this[end].of(slot);
    return own.length > 0 ? own : this[end === 'domain' ? 'range' : 'domain'].of(this.mannerOf(slot).inverse);
  }

  /** Some of what a named instance stores. */
  factsOf(instance: Sym, slot: Sym): readonly Term[] {
    return this.facts.get(instance)?.of(slot) ?? [];
  }

  /** Empty unless it is a named instance of some class. */
  classesOf(instance: Term): Sym[] {
    return instance instanceof Sym ? this.factsOf(instance, W.instanceOf).filter((name) => name instanceof Sym) : [];
  }

  /** The class and all that it falls under, by a link or by its definition. Nearest first, and without `Thing`. */
  lineageOf(className: Sym): ReadonlySet<Sym> {
    return getOrMake(this.lineages, className, () =>
      closureOf([className], (name) =>
        [...this.parents.of(name), ...this.definitionBases.of(name)].filter((parent) => parent !== W.Thing),
      ),
    );
  }

  /** True also when the two are the same. */
  isUnder(subclass: Sym, superclass: Sym): boolean {
    return superclass === W.Thing || this.lineageOf(subclass).has(superclass);
  }

  /** One of them is under the other. */
  areInLine(a: Sym, b: Sym): boolean {
    return this.isUnder(a, b) || this.isUnder(b, a);
  }

  /** A partition keeps them from having an instance in common. */
  areDisjoint(a: Sym, b: Sym): boolean {
    const sharePartition = (one: Sym, other: Sym): boolean =>
      one !== other && this.partitions.of(one).some((partition) => this.partitions.of(other).includes(partition));
    return [...this.lineageOf(a)].some((one) => [...this.lineageOf(b)].some((other) => sharePartition(one, other)));
  }

  /** Two classes that it falls under directly, and that a partition keeps apart. It can then have no instance. */
  disjointParentsOf(className: Sym): [Sym, Sym] | undefined {
    const above = [...this.parents.of(className), ...this.definitionBases.of(className), className];
    for (const [index, one] of above.entries()) {
      const other = above.slice(index + 1).find((each) => this.areDisjoint(one, each));
      if (other) return [one, other];
    }
    return undefined;
  }

  /** The same, unless a parent has such a pair already, and so is the class to mend. */
  ownDisjointParentsOf(className: Sym): [Sym, Sym] | undefined {
    const sides = this.disjointParentsOf(className);
    return sides && this.parents.of(className).some((parent) => this.disjointParentsOf(parent)) ? undefined : sides;
  }

  /** Each of its subclasses is in a partition, and it has some. */
  isPartitioned(className: Sym): boolean {
    const children = this.children.of(className).filter((child) => this.definitionBases.of(child).length === 0);
    return children.length > 0 && children.every((child) => this.partitions.of(child).length > 0);
  }

  /** An exhaustive partition of its subclasses leaves it no instance of its own. */
  isAbstract(className: Sym): boolean {
    return this.children
      .of(className)
      .some((child) => this.partitions.of(child).some((each) => this.exhaustive.has(each)));
  }

  /** Those of the class, and of all that are under it. */
  namedInstancesUnder(className: Sym): readonly Sym[] {
    return getOrMake(this.members, className, () =>
      [...closureOf([className], (name) => this.children.of(name))].flatMap((name) => this.namedInstances.of(name)),
    );
  }

  /** Nearest first. */
  descendantsOf(className: Sym, most: number): Sym[] {
    const found = new Set(this.children.of(className).slice(0, most));
    for (const name of found) {
      for (const child of this.children.of(name).slice(0, most - found.size)) found.add(child);
    }
    return [...found];
  }
}

function isName(term: Term): term is Sym {
  return term instanceof Sym;
}

function isNamed(term: Term): term is Sym {
  return term instanceof Sym && !term.isAnonymous;
}

/** A value that a witness can hold as it is. */
export function isPlainValue(value: Term): boolean {
  if (!(value instanceof List)) return !isAnonymous(value);
  if (kindOf(value) !== 'collection') return false;
  const { word, elements = [] } = formOf(value);
  return (word === ':seq' || word === ':bag' || word === ':pair') && elements.every(isPlainValue);
}
