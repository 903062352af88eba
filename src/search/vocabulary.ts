import { loadedNames } from '../index/index.ts';
import { formOf, type KbView, List, type Rule, Sym, type Term, W } from '../km/index.ts';
import { canBeWritten } from './forms.ts';

/** More examples than this of one slot's values add nothing. */
const MOST_EXAMPLES = 12;

/** For each name, some distinct terms, in the order in which they were added. */
class Relation<Item extends Term = Sym> {
  private readonly lists = new Map<Sym, Item[]>();

  constructor(private readonly most = Infinity) {}

  add(name: Sym, items: readonly Item[]): void {
    const known = this.of(name);
    if (items.length === 0 || known.length >= this.most) return;
    this.lists.set(name, [...new Set([...known, ...items])].slice(0, this.most));
  }

  of(name: Sym): readonly Item[] {
    return this.lists.get(name) ?? [];
  }
}

/** The names and values that scenarios are built from: those of a KB, or of either of two versions, as they were loaded. */
export class Vocabulary {
  readonly rules: readonly Rule[];
  readonly parents = new Relation();
  readonly children = new Relation();
  readonly namedInstances = new Relation();
  /** The classes that a class's definition starts from. */
  readonly definitionBases = new Relation();
  readonly domain = new Relation();
  readonly range = new Relation();
  /** Some classes that have a rule for the slot. */
  readonly givers = new Relation(MOST_EXAMPLES);
  /** Some values that the KB's own rules and instances give the slot. */
  readonly examples = new Relation<Term>(MOST_EXAMPLES);
  private readonly names: readonly ReturnType<typeof loadedNames>[];

  constructor(versions: readonly KbView[]) {
    this.rules = versions.flatMap((kb) => kb.rules());
    this.names = versions.map(loadedNames);
    for (const [index, kb] of versions.entries()) {
      for (const frame of kb.frames()) this.noteFrame(kb, frame, this.names[index].instance.has(frame));
    }
    for (const { kind, frame, slot, expression } of this.rules) {
      if (kind === 'every') this.givers.add(slot, [frame]);
      if (isPlainValue(expression)) this.examples.add(slot, [expression]);
    }
  }

  private noteFrame(kb: KbView, frame: Sym, isInstance: boolean): void {
    const linked = (slot: Sym): Sym[] =>
      kb.storedValues(frame, slot).filter((name): name is Sym => name instanceof Sym && !name.isAnonymous);
    this.children.add(frame, linked(W.subclasses));
    this.namedInstances.add(frame, linked(W.instances));
    this.domain.add(frame, linked(W.domain));
    this.range.add(frame, linked(W.range));
    if (kb.isClass(frame)) {
      this.parents.add(frame, kb.superclassesOf(frame));
      this.definitionBases.add(frame, kb.classesNarrowedBy(frame));
    }
    for (const slot of isInstance ? kb.ownSlots(frame) : []) {
      this.examples.add(slot, kb.storedValues(frame, slot).slice(0, MOST_EXAMPLES).filter(isPlainValue));
    }
  }

  /** True if the KB has a frame of this name, or a rule that holds it. */
  mentions(name: Sym): boolean {
    return this.names.some(({ all }) => all.has(name));
  }

  isClass(name: Term): name is Sym & { readonly isClass: true } {
    return name instanceof Sym && this.names.some((names) => names.class.has(name));
  }

  isSlot(name: Sym): boolean {
    return this.names.some(({ slot }) => slot.has(name));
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

/** A value that a witness can hold as it is. */
function isPlainValue(value: Term): boolean {
  if (!(value instanceof List)) return canBeWritten(value);
  const { word, elements = [] } = formOf(value);
  return (word === ':seq' || word === ':bag' || word === ':pair') && elements.every(isPlainValue);
}
