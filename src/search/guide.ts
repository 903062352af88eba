import { formOf, type KbView, List, namesIn, type Rule, Sym, type Term, W } from '../km/index.ts';
import { canBeWritten } from './forms.ts';

/** More examples than this of one slot's values add nothing. */
const MOST_EXAMPLES = 12;

function add<Item>(index: Map<Sym, Item[]>, key: Sym, items: readonly Item[], most = Infinity): void {
  const known = index.get(key) ?? [];
  for (const item of items) {
    if (known.length < most && !known.includes(item)) known.push(item);
  }
  if (known.length > 0) index.set(key, known);
}

/** What a search needs to know about a KB, or about either of two versions, as they were loaded. */
export class Guide {
  readonly rules: readonly Rule[];
  private readonly names = new Set<Sym>();
  private readonly classes = new Set<Sym>();
  private readonly slots = new Set<Sym>();
  private readonly parents = new Map<Sym, Sym[]>();
  private readonly links = new Map(
    [W.subclasses, W.instances, W.domain, W.range].map((link) => [link, new Map<Sym, Sym[]>()]),
  );
  private readonly narrowed = new Map<Sym, Sym[]>();
  private readonly givers = new Map<Sym, Sym[]>();
  private readonly examples = new Map<Sym, Term[]>();

  constructor(versions: readonly KbView[]) {
    this.rules = versions.flatMap((kb) => kb.rules());
    for (const kb of versions) {
      for (const frame of kb.frames()) this.noteFrame(kb, frame);
    }
    for (const { kind, frame, slot, expression } of this.rules) {
      this.slots.add(slot);
      if (kind !== 'prototype') this.classes.add(frame);
      if (kind === 'every') add(this.givers, slot, [frame], MOST_EXAMPLES);
      if (isPlainValue(expression)) add(this.examples, slot, [expression], MOST_EXAMPLES);
      namesIn([expression], this.names);
    }
  }

  private noteFrame(kb: KbView, frame: Sym): void {
    this.names.add(frame);
    for (const [link, index] of this.links) {
      const linked = kb.storedValues(frame, link).filter((name) => name instanceof Sym);
      index.set(frame, [...new Set([...(index.get(frame) ?? []), ...linked.filter((name) => !name.isAnonymous)])]);
    }
    if (kb.isClass(frame)) {
      this.classes.add(frame);
      add(this.parents, frame, kb.superclassesOf(frame));
      add(this.narrowed, frame, kb.classesNarrowedBy(frame));
    } else if (kb.isSlot(frame)) {
      this.slots.add(frame);
    } else {
      for (const slot of kb.ownSlots(frame)) {
        const values = kb.storedValues(frame, slot).slice(0, MOST_EXAMPLES);
        this.slots.add(slot);
        add(this.examples, slot, values.filter(isPlainValue), MOST_EXAMPLES);
      }
    }
  }

  /** True if the KB has a frame of this name, or a rule that holds it. */
  mentions(name: Sym): boolean {
    return this.names.has(name);
  }

  isClass(name: Term): name is Sym & { readonly isClass: true } {
    return name instanceof Sym && this.classes.has(name);
  }

  isSlot(name: Sym): boolean {
    return this.slots.has(name);
  }

  parentsOf(className: Sym): readonly Sym[] {
    return this.parents.get(className) ?? [];
  }

  /** The classes that a class's definition starts from. */
  definedFrom(className: Sym): readonly Sym[] {
    return this.narrowed.get(className) ?? [];
  }

  childrenOf(className: Sym): readonly Sym[] {
    return this.linked(W.subclasses, className);
  }

  /** Nearest first. */
  descendantsOf(className: Sym, most: number): Sym[] {
    const found = new Set(this.childrenOf(className).slice(0, most));
    for (const name of found) {
      for (const child of this.childrenOf(name).slice(0, most - found.size)) found.add(child);
    }
    return [...found];
  }

  namedInstancesOf(className: Sym): readonly Sym[] {
    return this.linked(W.instances, className);
  }

  domainOf(slot: Sym): readonly Sym[] {
    return this.linked(W.domain, slot);
  }

  rangeOf(slot: Sym): readonly Sym[] {
    return this.linked(W.range, slot);
  }

  /** Some classes that have a rule for the slot. */
  giversOf(slot: Sym): readonly Sym[] {
    return this.givers.get(slot) ?? [];
  }

  /** Some values that the KB's own rules and instances give the slot. */
  examplesOf(slot: Sym): readonly Term[] {
    return this.examples.get(slot) ?? [];
  }

  private linked(link: Sym, name: Sym): readonly Sym[] {
    return this.links.get(link)?.get(name) ?? [];
  }
}

/** A value that a witness can hold as it is. */
function isPlainValue(value: Term): boolean {
  if (!(value instanceof List)) return canBeWritten(value);
  const { word, elements = [] } = formOf(value);
  return (word === ':seq' || word === ':bag' || word === ':pair') && elements.every(isPlainValue);
}
