import { getOrMake } from '../common/collections.ts';
import {
  BUILT_IN_CLASSES,
  BUILT_IN_INVERSES,
  BUILT_IN_SUPERCLASS,
  type FillerItems,
  List,
  type Node,
  type Rule,
  SLOTS,
  type SlotManner,
  Sym,
  sym,
  type Term,
  usualInverse,
  type Verb,
  verbNamed,
  W,
} from '../km/index.ts';
import type { Declarations } from './declarations.ts';
import type { VocabularyView } from './vocabulary.ts';

const OVERRIDING = [sym('inherit-with-overrides'), sym('simple-inherit-with-overrides')];

/** What loading would store, as far as the top-level forms say it outright. Nothing is evaluated. */
export class TextView implements VocabularyView {
  private readonly stored = new Map<Sym, Map<Sym, Set<Term>>>();
  private readonly written: Rule[] = [];
  private readonly bases = new Map<Sym, Sym[]>();
  private readonly madeBy = new WeakMap<Node, Sym>();
  private readonly subjects = new Set<Sym>();
  private readonly manners = new Map<Sym, SlotManner>();
  private made = 0;

  constructor(private readonly declared: Declarations) {
    for (const [name, superclass] of BUILT_IN_SUPERCLASS) this.store(name, W.superclasses, superclass);
  }

  /** Takes in a slot of a top-level `has`, `every` or `(a …)`, and ignores any other node. */
  add({ filler, parent }: Node): void {
    if (filler === undefined || parent === undefined || !isAtTop(parent)) return;
    const { kind, word, frame, className } = parent.form;
    const [owner, verb] = [(frame ?? className)?.term, verbNamed(word)];
    if (!(owner instanceof Sym)) return;
    if (verb) this.subjects.add(owner);
    if (kind === 'rule' && verb) this.addRules(owner, verb, filler);
    else if (kind === 'fact' && verb?.effect !== 'removes') this.addFacts(owner, filler);
    else if (word === 'a') this.addFacts(this.instanceMadeBy(parent, owner), filler);
  }

  frames(): Sym[] {
    return [...this.stored.keys()];
  }

  rules(): readonly Rule[] {
    return this.written;
  }

  isBuiltIn(name: Sym): boolean {
    return BUILT_IN_CLASSES.has(name) || SLOTS.builtIn.has(name);
  }

  isClass(name: Sym): boolean {
    return this.declared.isClass(name);
  }

  isSlot(name: Sym): boolean {
    return this.declared.slots.has(name);
  }

  ownSlots(name: Sym): Sym[] {
    return [...(this.stored.get(name)?.keys() ?? [])];
  }

  storedValues(name: Sym, slot: Sym): Term[] {
    return [...(this.stored.get(name)?.get(slot) ?? [])];
  }

  superclassesOf(name: Sym): Sym[] {
    return this.namesIn(name, W.superclasses);
  }

  classesNarrowedBy(name: Sym): Sym[] {
    return this.bases.get(name) ?? [];
  }

  /** True if these forms themselves give the class a place or a rule. To be named as a superclass is not enough. */
  declaresClass(name: Sym): boolean {
    return this.subjects.has(name) || this.superclassesOf(name).length > 0;
  }

  /** Ask only once all the nodes are in. */
  slotManner(slot: Sym): SlotManner {
    return getOrMake(this.manners, slot, () => this.findManner(slot));
  }

  private findManner(slot: Sym): SlotManner {
    const inverse = BUILT_IN_INVERSES.get(slot) ?? this.namesIn(slot, W.inverse).at(0) ?? usualInverse(slot);
    const [own, mirrored] = [slot, inverse].map((each) => this.namesIn(each, W.cardinality).at(0)?.name);
    const status = [slot, inverse].flatMap((each) => this.namesIn(each, W.fluentStatus)).at(0);
    return {
      inverse,
      isSingleValued: own?.endsWith('-to-1') ?? mirrored?.startsWith('1-to-') ?? false,
      isFluent: status !== W.NonFluent,
      isInertial: status === W.InertialFluent,
      overrides: OVERRIDING.some((flag) => this.storedValues(slot, flag).length > 0),
    };
  }

  private namesIn(frame: Sym, slot: Sym): Sym[] {
    return this.storedValues(frame, slot).filter((value) => value instanceof Sym);
  }

  private instanceMadeBy(node: Node, className: Sym): Sym {
    return getOrMake(this.madeBy, node, () => {
      const name = sym(`_${className.name}${++this.made}`);
      this.store(name, W.instanceOf, className);
      return name;
    });
  }

  private addRules(frame: Sym, { defines }: Verb, { slot: { term: slot }, values }: FillerItems): void {
    if (!(slot instanceof Sym)) return;
    getOrMake(this.stored, frame, () => new Map());
    for (const { term: expression } of slot === W.instanceOf ? [] : values) {
      const span = expression instanceof List ? expression.span : undefined;
      this.written.push({ kind: defines ? 'definition' : 'every', frame, slot, expression, span });
    }
    for (const { term: base } of defines && slot === W.instanceOf ? values : []) {
      if (!(base instanceof Sym)) continue;
      getOrMake(this.bases, frame, () => []).push(base);
      this.put(base, W.subclasses, frame);
    }
  }

  private addFacts(frame: Sym, { slot: { term: slot }, values }: FillerItems): void {
    if (slot instanceof Sym) for (const { term } of values) this.store(frame, slot, term);
  }

  private store(frame: Sym, slot: Sym, value: Term): void {
    this.put(frame, slot, value);
    const inverse = BUILT_IN_INVERSES.get(slot);
    if (inverse && value instanceof Sym) this.put(value, inverse, frame);
  }

  private put(frame: Sym, slot: Sym, value: Term): void {
    const slots = getOrMake(this.stored, frame, () => new Map());
    getOrMake(slots, slot, () => new Set()).add(value);
  }
}

/** It is a form of the file, or the body of one such as `(in-situation …)`. */
export function isAtTop({ parent }: Node): boolean {
  return parent === undefined || (parent.form.kind === 'scoped' && isAtTop(parent));
}
