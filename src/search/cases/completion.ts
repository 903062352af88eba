import { getOrMake } from '../../common/collections.ts';
import { admits, type InputType, type Path, type SlotTypes } from '../../index/index.ts';
import { isNamedInstance, isNumber, SLOTS, Sym, type Term, toDouble, W } from '../../km/index.ts';
import { isMadeUp, SUBJECT } from '../scenario.ts';
import type { Case, Draft, Individual, Premise, StatedInput } from './case.ts';
import type { Chooser } from './chooser.ts';
import { drawNear, numberTerm } from './numbers.ts';

/** Beyond so many slots, the question is about more of the KB than a case can state. */
const MOST_VISITS = 600;
/** A chain of needed individuals is cut when the case has this many. */
const MOST_INDIVIDUALS = 60;
/** How often an input takes an individual that the case has already. */
const SHARING = { participant: 0.92, compared: 0.65, other: 0.15 };
const ACTION_LISTS = SLOTS.actionList.members;

/** What one slot of one individual leads to. It is filled while it is being followed, so a loop finds what there is. */
type Reached = Sym[];

/**
 * Makes a draft whole. It follows every path that the goal's rules may read, on any branch, and decides each input that
 * it meets and that is still open. What it does not meet is dropped.
 */
export class Completion {
  private readonly visited = new Map<Sym, Map<Sym, Reached>>();
  /** For a frame and a slot, the frames that have it as a value of the inverse. */
  private readonly linkedBack = new Map<Sym, Map<Sym, Sym[]>>();
  private readonly inputs: StatedInput[] = [];
  private readonly kinds = new Map<Sym, readonly Sym[]>();
  private readonly actions = new Set<Sym>();
  private readonly premises = new Map<Sym, Map<Sym, Premise>>();
  private isPartial = false;
  private visits = 0;

  /** Once it has met `room` individuals, it adds only those that are needed. */
  constructor(
    private readonly draft: Draft,
    private readonly types: SlotTypes,
    private readonly chooser: Chooser,
    private readonly room: number,
  ) {}

  /** Undefined if the question reads too much, or a change has left a value of a class that is ruled out. */
  run(): Case | undefined {
    const { draft } = this;
    const { className, slot, reads = [], others = [], premises = [], performs = [] } = draft.goal;
    for (const [name, kind] of [[SUBJECT, className], ...others]) this.kinds.set(name, [kind]);
    for (const premise of premises) this.assume(premise);
    const isDone = SLOTS.actionList.has(slot);
    const effects = isDone ? this.perform(SUBJECT) : [];
    if (slot) this.follow(SUBJECT, slot);
    for (const action of performs) this.perform(action);
    const applies = ({ guard }: Path): boolean => !guard || this.types.mayBe(this.classesOf(SUBJECT), guard);
    for (const path of reads.filter(applies)) this.along(SUBJECT, path);
    for (const action of draft.run) {
      this.kinds.set(action, this.classesOf(action));
      this.perform(action);
    }
    // The loop also meets the individuals that it adds.
    for (const frame of this.kinds.keys()) {
      const parts = this.classesOf(frame).flatMap((name) => this.types.definitionsBelow(name));
      for (const part of parts) this.follow(frame, part.slot, { isNeeded: false });
    }
    if (this.visits > MOST_VISITS || this.inputs.some((input) => this.isRuledOut(input))) return undefined;
    this.dropUnvisited();
    const { inputs, kinds, isPartial } = this;
    const actions = draft.goal.actions ?? [...this.actions];
    const hasTime = isDone || this.actions.size + actions.length + performs.length > 0;
    return { draft, inputs, kinds, effects, actions, hasTime, isPartial };
  }

  /** The premises about the start of its path must have come before. */
  private assume(premise: Premise): void {
    const { root, slots } = premise.path;
    for (const frame of this.along(SUBJECT, { root, slots: slots.slice(0, -1) })) {
      getOrMake(this.premises, frame, () => new Map<Sym, Premise>()).set(slots[slots.length - 1], premise);
    }
  }

  private premiseFor(frame: Sym, slot: Sym, { state }: InputType): Premise | undefined {
    const premise = this.premises.get(frame)?.get(slot);
    return state && premise?.needsRun && !this.draft.isUnusual ? undefined : premise;
  }

  /** Follows what doing the action reads, and gives the slots that it writes. */
  private perform(action: Sym): Case['effects'] {
    for (const list of ACTION_LISTS) this.follow(action, list);
    const writes = ACTION_LISTS.flatMap((list) => this.types.of(this.classesOf(action), list).writes);
    return writes.flatMap(({ root, slots }) => {
      const slot = slots[slots.length - 1];
      const frames = this.along(action, { root, slots: slots.slice(0, -1) });
      for (const frame of frames) if (this.types.of(this.classesOf(frame), slot).input?.state) this.follow(frame, slot);
      return frames.map((frame) => ({ frame, slot }));
    });
  }

  private along(self: Sym, { root, slots }: Path): Sym[] {
    let frames = [root === W.Self ? self : root];
    for (const slot of slots) frames = [...new Set(frames.flatMap((frame) => this.follow(frame, slot)))];
    return frames;
  }

  private follow(frame: Sym, slot: Sym, { isNeeded = true } = {}): Reached {
    const slots = getOrMake(this.visited, frame, () => new Map<Sym, Reached>());
    const known = slots.get(slot);
    if (known || ++this.visits > MOST_VISITS) return known ?? [];
    const reached: Reached = [...(this.linkedBack.get(frame)?.get(slot) ?? [])];
    slots.set(slot, reached);
    const { reads, gives, input } = this.types.of(this.classesOf(frame), slot);
    this.isPartial ||= !this.types.isPlain(slot);
    const stored = this.types.vocabulary.factsOf(frame, slot);
    if (stored.length > 0) reached.push(...stored.filter(isNamedInstance));
    else if (input) {
      const premise = this.premiseFor(frame, slot, input);
      const type = premise ? this.types.narrowed(this.classesOf(frame), slot, premise.constraints) : input;
      reached.push(...this.decide(frame, slot, isNeeded ? type : { ...type, isOptional: true }, reached, premise));
    }
    for (const path of gives) reached.push(...this.along(frame, path));
    for (const path of reads) this.along(frame, path);
    return reached;
  }

  /** `linked` are the values that the slot has through its inverse. Gives the individuals among those that it states. */
  private decide(frame: Sym, slot: Sym, type: InputType, linked: readonly Sym[], premise?: Premise): Sym[] {
    this.isPartial ||= type.values.kind === 'unknown' || type.values.kind === 'structure';
    if (type.state) for (const { frame: action } of this.types.usage.writersOf(slot)) this.actions.add(action);
    // One of the KB's own instances is given only what it cannot do without.
    const isGiven = !isMadeUp(frame) && !type.state && (type.isOptional || type.most > 1);
    if (isGiven || linked.length >= type.most || type.values.kind === 'structure') return [];
    const { inputs } = this.individual(frame);
    const earlier = inputs.get(slot);
    const kept =
      (premise?.sameAs && this.inputAt(premise.sameAs)) ??
      (earlier && this.stillFit(earlier, type) && !this.isAnyTaken(earlier, frame, slot) ? earlier : undefined);
    const drawn = kept ?? this.draw(frame, slot, type, linked.length);
    const lacking = premise?.members.filter((member) => !drawn.includes(member)) ?? [];
    // A fresh value gives way to a member, so that a list may have the members alone.
    const values = [...lacking, ...drawn.slice(kept && drawn.length < type.most ? 0 : lacking.length)];
    inputs.set(slot, values);
    this.inputs.push({ frame, slot, type: linked.length > 0 ? { ...type, isOptional: true } : type, values });
    const { inverse } = this.types.vocabulary.mannerOf(slot);
    const frames = values.filter(
      (value) => value instanceof Sym && (isMadeUp(value) || isNamedInstance(value)),
    ) as Sym[];
    for (const value of frames) {
      const links = getOrMake(this.linkedBack, value, () => new Map<Sym, Sym[]>());
      getOrMake(links, inverse, () => []).push(frame);
      if (isMadeUp(value) && !this.kinds.has(value)) this.kinds.set(value, kindsOf(type));
    }
    return frames;
  }

  /** A change of class may have brought in a constraint, or made the input a needed one. */
  private stillFit(values: readonly Term[], { limits, isOptional, state, most }: InputType): boolean {
    if (values.length === 0) return isOptional || state !== undefined || most > 1;
    const isOfClasses = (value: Term): boolean =>
      !(value instanceof Sym && isMadeUp(value)) ||
      limits.classes.length === 0 ||
      limits.classes.some((name) => this.types.mayBe(this.classesOf(value), name));
    return values.length <= limits.mostValues && values.every((value) => admits(limits, value) && isOfClasses(value));
  }

  /** True if one of the values can belong to only one frame, and the case has given it another. */
  private isAnyTaken(values: readonly Term[], frame: Sym, slot: Sym): boolean {
    const { vocabulary } = this.types;
    const { inverse } = vocabulary.mannerOf(slot);
    const ownersOf = (value: Sym): readonly Term[] => [
      ...(this.linkedBack.get(value)?.get(inverse) ?? []),
      ...(this.inputs.find((input) => input.frame === value && input.slot === inverse)?.values ?? []),
    ];
    const isTaken = (value: Term): boolean => value instanceof Sym && ownersOf(value).some((owner) => owner !== frame);
    return vocabulary.mannerOf(inverse).isSingleValued && values.some(isTaken);
  }

  /** Undefined if the path ends in no input, or in one that has yet to be decided. */
  private inputAt({ path: { root, slots }, plus }: NonNullable<Premise['sameAs']>): readonly Term[] | undefined {
    const [frame] = this.along(SUBJECT, { root, slots: slots.slice(0, -1) });
    const slot = slots[slots.length - 1];
    if (frame) this.follow(frame, slot);
    const values = this.draft.individuals.get(frame)?.inputs.get(slot);
    return plus === 0 ? values : values?.map((value) => (isNumber(value) ? numberTerm(toDouble(value) + plus) : value));
  }

  private draw(frame: Sym, slot: Sym, type: InputType, linked: number): Term[] {
    const { chooser, draft } = this;
    const start = type.state && !draft.isUnusual && type.fewest === 0 ? this.startOf(type) : undefined;
    if (start) return start;
    const time = this.isAction(frame) ? this.timeNear(slot, type) : undefined;
    if (time !== undefined) return [time];
    const count = chooser.count(type, { isCrowded: this.kinds.size >= this.room });
    const values: Term[] = [];
    for (let index = linked; index < count; index++) {
      const value = chooser.plainValue(type, draft) ?? this.individualFor(frame, slot, type);
      if (value !== undefined && !values.includes(value)) values.push(value);
    }
    return values;
  }

  private isAction(name: Sym): boolean {
    const { run, goal } = this.draft;
    if (run.includes(name) || goal.performs?.includes(name)) return true;
    return name === SUBJECT && goal.slot !== undefined && run.length > 0;
  }

  /** The dates of a run lie about as far apart as the periods in its rules. Undefined for any other slot, and now and then. */
  private timeNear(slot: Sym, { values, exceeds }: InputType): Term | undefined {
    const { random } = this.chooser;
    if (values.kind !== 'number' || exceeds.length === 0 || random.chance(0.2)) return undefined;
    const others = [...this.draft.individuals.values()]
      .flatMap(({ inputs }) => inputs.get(slot) ?? [])
      .filter(isNumber);
    const time = others.length > 0 ? drawNear(values, toDouble(random.pick(others)), random) : undefined;
    return time === undefined ? undefined : numberTerm(time);
  }

  /** How the world begins, in a slot that actions change. Undefined if it may begin with any value. */
  private startOf({ state, values, isOptional }: InputType): Term[] | undefined {
    const { random } = this.chooser;
    if (state === 'empty' || (isOptional && random.chance(0.5))) return [];
    if (values.kind === 'constant') return values.constants.slice(0, 1);
    const canBeZero = values.kind === 'number' && values.least <= 0 && values.most >= 0 && !values.excluded.includes(0);
    return canBeZero && random.chance(0.5) ? [0] : undefined;
  }

  private individualFor(frame: Sym, slot: Sym, type: InputType): Sym | undefined {
    const { chooser, draft } = this;
    const { vocabulary } = this.types;
    const named = type.values.kind === 'instance' ? chooser.namedValue(type.values, draft) : undefined;
    const kinds = kindsOf(type);
    const isOf = (name: Sym, among: readonly Sym[]): boolean =>
      among.some((kind) => this.classesOf(name).some((each) => vocabulary.isUnder(each, kind)));
    // Sharing an individual of the holder's own kind could close a loop.
    const isRecursive = isOf(frame, kinds);
    const isAction = this.isAction(frame);
    // Where rules ask whether two are the same, as two patrons, both answers must be common.
    const isCompared = this.types.evidenceOf(slot).uses.some(({ as }) => as === 'peer');
    const odds = isCompared ? SHARING.compared : isAction ? SHARING.participant : SHARING.other;
    const mayShare = !isRecursive && !this.types.isExclusive(slot) && chooser.random.chance(odds);
    const others = mayShare
      ? [...(isAction ? draft.individuals : this.kinds).keys()].filter((name) => name !== frame && isOf(name, kinds))
      : [];
    const usable = isAction ? others : others.filter((name) => name !== SUBJECT);
    if (usable.length > 0) return chooser.random.pick(usable);
    if (named || this.kinds.size >= MOST_INDIVIDUALS) return named;
    const endings = kinds
      .flatMap((kind) => chooser.classesFrom(kind))
      .filter((name) => !this.types.leadsOn(name, slot));
    const isToEnd = isRecursive && endings.length > 0 && this.kinds.size >= this.room;
    const name = chooser.add(draft, isToEnd ? chooser.random.pick(endings) : chooser.classAmong(kinds, type.ruledOut));
    this.kinds.set(name, kinds);
    return name;
  }

  private isRuledOut({ type, values }: StatedInput): boolean {
    return type.ruledOut.some((end) =>
      values.some((value) => value instanceof Sym && this.types.mayBe(this.classesOf(value), end)),
    );
  }

  private individual(name: Sym): Individual {
    const classes = this.types.vocabulary.classesOf(name);
    return getOrMake(this.draft.individuals, name, () => ({ classes, inputs: new Map() }));
  }

  private classesOf(name: Sym): readonly Sym[] {
    const { classes } = this.draft.individuals.get(name) ?? { classes: this.types.vocabulary.classesOf(name) };
    return classes.length > 0 ? classes : [W.Thing];
  }

  private dropUnvisited(): void {
    const { individuals } = this.draft;
    for (const [name, { inputs }] of individuals) {
      inputs.clear();
      if (isMadeUp(name) && !this.kinds.has(name)) individuals.delete(name);
    }
    for (const input of this.inputs) this.draft.set(input, input.values);
  }
}

function kindsOf({ values }: InputType): readonly Sym[] {
  return values.kind === 'instance' ? values.classes : [W.Thing];
}
