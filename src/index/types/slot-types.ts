import { closureOf, firstOfEach, getOrMake } from '../../common/collections.ts';
import {
  formOf,
  List,
  list,
  looksLikeInverse,
  printTerm,
  type Rule,
  SLOTS,
  type Sym,
  type Term,
  W,
} from '../../km/index.ts';
import type { Vocabulary } from '../vocabulary.ts';
import { Evidence, kindOfMembers, kindOfValue } from './evidence.ts';
import { type InputType, inputTypeOf, isCollected } from './input-type.ts';
import { admits, type Limits, limitsOf } from './limits.ts';
import { isKeptByKm } from './rule-summary.ts';
import type { Path } from './sources.ts';
import { Usage } from './usage.ts';
import { homesOf } from './value-classes.ts';

/** What the KB says about one slot, for the instances of some classes. */
export interface SlotType {
  /** What the rules and constraints that may apply read, and which of those paths may give the slot its values. */
  readonly reads: readonly Path[];
  readonly gives: readonly Path[];
  readonly writes: readonly Path[];
  /** Some rule that may apply computes it. */
  readonly isComputed: boolean;
  /** Absent if a rule computes it for these classes or their kin, or it is not in their domain. */
  readonly input?: InputType;
}

/** The types of a KB's slots, from its declarations and, where there are none, from use. Each is worked out on demand. */
export class SlotTypes {
  readonly usage: Usage;
  private readonly evidence = new Map<Sym, Evidence>();
  private readonly types = new Map<string, SlotType>();
  private readonly narrowings = new WeakMap<readonly Term[], Map<SlotType, InputType>>();
  private readonly plain = new Map<Sym, boolean>();
  private readonly defined = new Map<Sym, readonly Rule[]>();
  private readonly definitions: readonly Rule[];

  /** `examplesOf` gives the values that tests state for a slot. */
  constructor(
    readonly vocabulary: Vocabulary,
    private readonly examplesOf: (slot: Sym) => readonly Term[] = () => [],
  ) {
    this.usage = new Usage(vocabulary);
    this.definitions = vocabulary.rules.filter(({ kind, slot }) => kind === 'definition' && slot !== W.instanceOf);
  }

  of(classes: readonly Sym[], slot: Sym): SlotType {
    const key = `${slot.name} ${classes.length === 1 ? classes[0].name : classes.map(({ name }) => name).join(' ')}`;
    return getOrMake(this.types, key, () => this.infer(classes, slot));
  }

  /** The type of an input under further constraints, unless they plainly leave no value. KM is to check each against the KB's own. */
  narrowed(classes: readonly Sym[], slot: Sym, constraints: readonly Term[]): InputType {
    const known = getOrMake(this.narrowings, constraints, () => new Map<SlotType, InputType>());
    return getOrMake(known, this.of(classes, slot), () => {
      const limits = this.limitsOf(classes, slot, constraints);
      const { least, most, possible = least === most ? [least] : undefined } = limits;
      const isShut = least > most || possible?.every((value) => !admits(limits, value));
      return { ...inputTypeOf(slot, isShut ? this.limitsOf(classes, slot) : limits, this), isChecked: true };
    });
  }

  evidenceOf(slot: Sym): Evidence {
    return getOrMake(this.evidence, slot, () => new Evidence(slot, this.vocabulary, this.usage, this.examplesOf(slot)));
  }

  /**
   * False if some rule builds the slot's values, if some classes calculate it and others make an instance for it, or if it
   * is worked out from slots that are worked out from it. Types then do not tell all that a valid case may state.
   */
  isPlain(slot: Sym): boolean {
    return getOrMake(this.plain, slot, () => {
      if ((isKeptByKm(slot) && !SLOTS.actionList.has(slot)) || this.vocabulary.subslots.of(slot).length > 0)
        return false;
      const rules = this.usage.rulesFor(slot);
      const isMade = rules.some(({ kind, expression }) => kind === 'every' && formOf(expression).word === 'a');
      const ruledOut = isMade ? ['builds', 'calculates'] : ['builds'];
      return !rules.some((rule) => ruledOut.includes(this.usage.roleOf(rule))) && !this.usage.isCircular(slot);
    });
  }

  /** True if the rules need a value of the slot, and none of them gives it to an instance of these classes. */
  isNeeded(classes: readonly Sym[], slot: Sym, { evenIfList = false } = {}): boolean {
    if (!this.isPlain(slot) || SLOTS.actionList.has(slot)) return false;
    const { input, isComputed } = this.of(classes, slot);
    if (input?.isOptional || input?.state === 'empty' || input?.values.kind === 'unknown') return false;
    if (input) return input.most === 1 || evenIfList;
    const evidence = this.evidenceOf(slot);
    return !isComputed && evidence.has('number') && !evidence.has('test');
  }

  /** True if a rule works the slot out for these classes or their kin, so that no valid case states it. */
  isCalculated(classes: readonly Sym[], slot: Sym): boolean {
    if (isKeptByKm(slot) || !this.isPlain(slot) || this.isRelation(slot) || this.of(classes, slot).input) return false;
    return this.usage.rulesFor(slot).some((rule) => this.usage.roleOf(rule) === 'calculates');
  }

  /** It is declared to link individuals, any number of them. Rules may find some such links, and a case state others. */
  private isRelation(slot: Sym): boolean {
    const { vocabulary } = this;
    const isOfIndividuals = (name: Sym): boolean =>
      kindOfMembers(name) === 'name' && name !== W.Boolean && vocabulary.namedInstances.of(name).length === 0;
    return !vocabulary.mannerOf(slot).isSingleValued && vocabulary.range.of(slot).some(isOfIndividuals);
  }

  /** False for a value of these classes that the slot's declared range rules out. A name of no class may be of any. */
  canHold(slot: Sym, value: Term, classes: readonly Sym[]): boolean {
    const range = this.vocabulary.range.of(slot);
    if (range.length === 0 || value instanceof List) return true;
    const isOf = (name: Sym): boolean =>
      classes.length === 0 || classes.some((each) => this.vocabulary.areInLine(each, name));
    return range.some((name) => name === W.Thing || (kindOfMembers(name) === kindOfValue(value) && isOf(name)));
  }

  /** True if an instance of the classes is of the other, or may come to meet its definition. */
  mayBe(classes: readonly Sym[], other: Sym): boolean {
    const isUnder = (name: Sym): boolean => this.vocabulary.isUnder(name, other);
    return classes.some((name) => isUnder(name) || this.definitionsBelow(name).some(({ frame }) => isUnder(frame)));
  }

  /** All the classes for which the KB has the slot. Empty if it does not say, or asks it of values of no known class. */
  ownersOf(slot: Sym): Sym[] {
    const { usage, vocabulary } = this;
    const held = [vocabulary.mannerOf(slot).inverse, ...usage.stepsTo(slot)].map((step) => this.classesHeldBy(step));
    const stated = [...vocabulary.domain.of(slot), ...usage.rulesFor(slot).map(({ frame }) => frame)];
    const isOpen = isKeptByKm(slot) || stated.includes(W.Thing);
    return isOpen || held.slice(1).some(({ length }) => length === 0)
      ? []
      : [...homesOf(slot, usage, vocabulary), ...held.flat()];
  }

  /** The parts of the definitions that an instance of the class may come to meet. */
  definitionsBelow(className: Sym): readonly Rule[] {
    const { vocabulary } = this;
    const startsFrom = (name: Sym): Sym[] => [...closureOf([name], (each) => vocabulary.definitionBases.of(each))];
    return getOrMake(this.defined, className, () =>
      this.definitions.filter(({ frame }) => startsFrom(frame).some((base) => vocabulary.isUnder(className, base))),
    );
  }

  /** True for `checked-on`, where the KB says more of its inverse, `bags`. A fact reads better the other way round. */
  isBackwards(slot: Sym): boolean {
    const { vocabulary, usage } = this;
    const isDescribed = (name: Sym): boolean =>
      vocabulary.domain.of(name).length + vocabulary.range.of(name).length + usage.rulesFor(name).length > 0;
    const { inverse } = vocabulary.mannerOf(slot);
    return (
      !isDescribed(slot) && (isDescribed(inverse) || (looksLikeInverse(slot) && usage.rulesNaming(inverse).length > 0))
    );
  }

  /** No two frames have the same value of the slot: its inverse is declared to have one value, or is read as if it had. */
  isExclusive(slot: Sym): boolean {
    const { inverse } = this.vocabulary.mannerOf(slot);
    const isReadAsOne = this.usage.rulesNaming(inverse).length > 0 && !isCollected(inverse, this);
    return this.vocabulary.mannerOf(inverse).isSingleValued || isReadAsOne;
  }

  /** True if the rules of the class read the slot too, so that a chain of such values goes on. */
  leadsOn(className: Sym, slot: Sym): boolean {
    return this.usage.classesReading(slot).some((reader) => this.vocabulary.isUnder(className, reader));
  }

  /** The classes at which a chain of the slot's values ends. They have no value of it, and are no value of its inverse. */
  endsOf(slot: Sym): Sym[] {
    return this.usage.usesOf(slot).flatMap((use) => (use.as === 'end' ? use.className : []));
  }

  limitsOf(classes: readonly Sym[], slot: Sym, further: readonly Term[] = []): Limits {
    return limitsOf([...this.limitingRules(classes, slot).map(({ expression }) => expression), ...further]);
  }

  /** The constraints and defaults that the classes have or inherit for the slot. */
  limitingRules(classes: readonly Sym[], slot: Sym): Rule[] {
    const applies = (rule: Rule): boolean =>
      rule.kind === 'every' &&
      this.usage.roleOf(rule) === 'limits' &&
      classes.some((name) => this.vocabulary.isUnder(name, rule.frame));
    return this.usage.rulesFor(slot).filter(applies);
  }

  private infer(classes: readonly Sym[], slot: Sym): SlotType {
    const { usage, vocabulary } = this;
    const rules = usage.rulesFor(slot).filter(({ kind }) => kind === 'every');
    const own = rules.filter(({ frame }) => this.mayBe(classes, frame));
    const summaries = own.map((rule) => usage.summaryOf(rule));
    const computing = rules.filter((rule) => usage.roleOf(rule) !== 'limits');
    const isComputed = computing.some((rule) => own.includes(rule));
    const isEnd = this.endsOf(slot).some((end) => classes.some((name) => vocabulary.isUnder(name, end)));
    const isInput =
      !isComputed &&
      this.isInDomain(classes, slot) &&
      !isEnd &&
      !isKeptByKm(slot) &&
      !this.isComputedForKin(classes, slot, computing);
    const followed = (paths: readonly Path[]): Path[] =>
      distinctPaths(paths.filter(({ guard }) => !guard || this.mayBe(classes, guard)));
    return {
      reads: followed(summaries.flatMap(({ reads }) => reads)),
      gives: followed(summaries.flatMap(({ gives }) => gives)),
      writes: followed(summaries.flatMap(({ writes }) => writes)),
      isComputed,
      input: isInput ? inputTypeOf(slot, this.limitsOf(classes, slot), this) : undefined,
    };
  }

  /** KM does not enforce a domain. A class far from it whose own rules read the slot has it all the same. */
  private isInDomain(classes: readonly Sym[], slot: Sym): boolean {
    const declared = this.vocabulary.domain.of(slot);
    const domain = declared.length > 0 ? declared : this.classesHeldBy(this.vocabulary.mannerOf(slot).inverse);
    const isOutside = (reader: Sym): boolean => !domain.some((name) => this.vocabulary.areInLine(name, reader));
    const holders = (): Sym[] => [...domain, ...this.usage.classesReading(slot).filter(isOutside)];
    return domain.length === 0 || holders().some((name) => this.mayBe(classes, name));
  }

  /** The classes that constraints and the range give the slot's values, on any class. */
  private classesHeldBy(slot: Sym): Sym[] {
    const rules = this.usage
      .rulesFor(slot)
      .filter((rule) => rule.kind === 'every' && this.usage.roleOf(rule) === 'limits');
    return [...this.vocabulary.range.of(slot), ...limitsOf(rules.map(({ expression }) => expression)).classes];
  }

  /** A frequent flyer's `tier` is no input for other travellers, unless their own rules read or constrain it. */
  private isComputedForKin(classes: readonly Sym[], slot: Sym, computing: readonly Rule[]): boolean {
    const { usage, vocabulary } = this;
    const isStatedOn = (holder: Sym): boolean =>
      vocabulary.classesOf(holder).every((name) => !computing.some(({ frame }) => vocabulary.isUnder(name, frame)));
    const isConstant = (rule: Rule): boolean => !(rule.expression instanceof List);
    // A class with one value for all its instances is beside others whose instances each state their own.
    const isStated = vocabulary.holders.of(slot).some(isStatedOn) || this.limitingRules(classes, slot).length > 0;
    if (isStated && computing.every(isConstant)) return false;
    const homes = [...usage.classesReading(slot), ...usage.rulesFor(slot).map(({ frame }) => frame)].filter((home) =>
      classes.some((name) => vocabulary.isUnder(name, home)),
    );
    const kin = homes.length > 0 ? homes : classes.flatMap((name) => [...vocabulary.lineageOf(name)]);
    const families = this.isRelation(slot) ? classes : kin;
    return computing.some(({ frame }) => families.some((family) => vocabulary.isUnder(frame, family)));
  }
}

function distinctPaths(paths: readonly Path[]): Path[] {
  return firstOfEach(paths, ({ root, slots }) => printTerm(list([root, ...slots])));
}
