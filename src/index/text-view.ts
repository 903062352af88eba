import { getOrMake } from '../common/collections.ts';
import {
  BUILT_IN_CLASSES,
  BUILT_IN_INVERSES,
  BUILT_IN_SUPERCLASS,
  List,
  type Rule,
  SLOTS,
  type SlotManner,
  Sym,
  sym,
  type Term,
  usualInverse,
  type Verb,
  W,
} from '../km/index.ts';
import type { Declarations } from './declarations.ts';
import type { Assertion, FormFacts } from './form-facts.ts';
import type { VocabularyView } from './vocabulary.ts';

const NONE: readonly Term[] = [];
const OVERRIDING = [sym('inherit-with-overrides'), sym('simple-inherit-with-overrides')];

/** What loading would store, as far as the top-level forms say it outright. Nothing is evaluated. */
export class TextView implements VocabularyView {
  /** A value may be there twice. Most slots have one, and a set for each would cost more than all the rest. */
  private readonly stored = new Map<Sym, Map<Sym, Term[]>>();
  private readonly written: Rule[] = [];
  private readonly bases = new Map<Sym, Sym[]>();
  /** The instances that top-level `(a …)` forms make. */
  private readonly made: Sym[] = [];
  private readonly subjects = new Set<Sym>();
  private readonly manners = new Map<Sym, SlotManner>();

  constructor(
    private readonly declared: Declarations,
    forms: readonly FormFacts[],
  ) {
    for (const [name, superclass] of BUILT_IN_SUPERCLASS) this.store(name, W.superclasses, superclass);
    for (const { assertions } of forms) for (const assertion of assertions) this.add(assertion);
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

  storedValues(name: Sym, slot: Sym): readonly Term[] {
    const values = this.stored.get(name)?.get(slot) ?? NONE;
    return values.length > 1 ? [...new Set(values)] : values;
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

  private add(assertion: Assertion): void {
    const { kind, verb, owner } = assertion;
    if (verb) this.subjects.add(owner);
    if (kind === 'rule' && verb) this.addRules(verb, assertion);
    else if (kind !== 'fact') this.addFacts(this.instanceFor(assertion), assertion);
    else if (verb?.effect !== 'removes') this.addFacts(owner, assertion);
  }

  private instanceFor({ owner, isFirst }: Assertion): Sym {
    const { made } = this;
    if (isFirst) {
      made.push(sym(`_${owner.name}${made.length + 1}`));
      this.store(made[made.length - 1], W.instanceOf, owner);
    }
    return made[made.length - 1];
  }

  private addRules({ defines }: Verb, { owner: frame, slot, values }: Assertion): void {
    getOrMake(this.stored, frame, () => new Map());
    for (const expression of slot === W.instanceOf ? [] : values) {
      const span = expression instanceof List ? expression.span : undefined;
      this.written.push({ kind: defines ? 'definition' : 'every', frame, slot, expression, span });
    }
    for (const base of defines && slot === W.instanceOf ? values : []) {
      if (!(base instanceof Sym)) continue;
      getOrMake(this.bases, frame, () => []).push(base);
      this.put(base, W.subclasses, frame);
    }
  }

  private addFacts(frame: Sym, { slot, values }: Assertion): void {
    for (const value of values) this.store(frame, slot, value);
  }

  private store(frame: Sym, slot: Sym, value: Term): void {
    this.put(frame, slot, value);
    const inverse = BUILT_IN_INVERSES.get(slot);
    if (inverse && value instanceof Sym) this.put(value, inverse, frame);
  }

  private put(frame: Sym, slot: Sym, value: Term): void {
    const slots = getOrMake(this.stored, frame, () => new Map());
    if (slots.has(slot)) slots.get(slot)?.push(value);
    else slots.set(slot, [value]);
  }
}
