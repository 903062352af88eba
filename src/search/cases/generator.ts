import type { SlotTypes } from '../../index/index.ts';
import { isNumber, Sym, type Term, toDouble } from '../../km/index.ts';
import type { Random } from '../random.ts';
import { isMadeUp, MOST_VALUES, SUBJECT } from '../scenario.ts';
import { type Case, Draft, type Goal, type StatedInput } from './case.ts';
import { Chooser, type Focus } from './chooser.ts';
import { Completion } from './completion.ts';
import { fitted, numberTerm, stepOf } from './numbers.ts';
import { putInOrder } from './order.ts';

/** The individuals that a case has room for, beside those that it needs. */
const ROOMS = [2, 3, 4, 6, 10];
/** The first cases are small, since most failures need no more. They reach full size after so many. */
const GROWTH = 20;
const LONGEST_RUN = 8;

/** Makes valid cases: fresh ones, and ones that are a step away from another. It runs nothing. */
export class CaseGenerator {
  private readonly chooser: Chooser;
  private readonly samples = new Map<Goal, Case | undefined>();
  private freshCases = 0;

  constructor(
    readonly types: SlotTypes,
    readonly random: Random,
    focus: Focus = new Set(),
  ) {
    this.chooser = new Chooser(types, random, focus);
  }

  /** False for a slot that reads too much, or depends on what rules build and on no number or constant that a case states. */
  suits(goal: Goal): boolean {
    if (goal.slot === undefined) return true;
    const isPlain = ({ type: { values } }: StatedInput): boolean =>
      values.kind === 'number' || values.kind === 'constant';
    const sample = this.sampleFor(goal);
    return sample !== undefined && (!sample.isPartial || sample.inputs.some(isPlain));
  }

  /** The same one each time. */
  sampleFor(goal: Goal): Case | undefined {
    if (!this.samples.has(goal)) this.samples.set(goal, this.fresh(goal));
    return this.samples.get(goal);
  }

  /** Undefined if the goal reads more than a case can state. */
  fresh(goal: Goal, isUnusual = false): Case | undefined {
    const draft = new Draft(goal, isUnusual);
    const size = Math.min(++this.freshCases / GROWTH, 1);
    this.chooser.add(draft, goal.isExact ? goal.className : this.chooser.classAmong([goal.className]));
    for (const [name, kind] of goal.others ?? []) this.chooser.add(draft, this.chooser.classAmong([kind]), { name });
    const world = this.complete(draft, ROOMS[this.random.below(size * ROOMS.length)]);
    if (world === undefined || world.actions.length === 0) return this.inOrder(world);
    const acted = world.draft.copy();
    for (let count = this.random.below(1 + size * LONGEST_RUN); count > 0; count--) this.addAction(acted, world);
    return this.inOrder(this.complete(acted));
  }

  /** Takes the draft over. */
  complete(draft: Draft, room = draft.individuals.size + 2): Case | undefined {
    return new Completion(draft, this.types, this.chooser, room).run();
  }

  /** The case with just these actions of its run. */
  withRun(from: Case, run: Sym[]): Case | undefined {
    if (run.length === from.draft.run.length) return from;
    const draft = from.draft.copy();
    draft.run = run;
    return this.complete(draft, 0);
  }

  private inOrder(from: Case | undefined): Case | undefined {
    const draft = from && putInOrder(from);
    return draft ? this.complete(draft) : from;
  }

  /** With one thing changed, or a few. */
  varied(from: Case, isUnusual = false): Case | undefined {
    const { random } = this;
    const draft = from.draft.copy(isUnusual || from.draft.isUnusual);
    const others = this.otherSubjects(from);
    if (others.length > 0 && random.chance(0.25)) return this.complete(draft.promote(random.pick(others)));
    do {
      if (from.actions.length > 0 && random.chance(0.4)) this.varyRun(draft, from);
      else if (from.inputs.length === 0 || random.chance(0.2)) this.varyClass(draft, from);
      else
        this.varyInput(
          draft,
          from,
          random.weighted(from.inputs, (input) => this.interestIn(input)),
        );
    } while (random.chance(0.4));
    const varied = this.complete(draft);
    return random.chance(0.75) ? this.inOrder(varied) : varied;
  }

  /** As a weight: more for an input that the search is about, and for a list that would look better with a value. */
  interestIn({ slot, type, values }: StatedInput): number {
    return this.chooser.interestIn(slot) * (values.length === 0 && !type.isOptional && !type.state ? 4 : 1);
  }

  /** The individuals that could be the subject too. */
  otherSubjects({ draft, kinds }: Case): Sym[] {
    const { className, isExact, others } = draft.goal;
    if (others?.size) return [];
    const fits = (each: Sym): boolean =>
      isExact ? each === className : this.types.vocabulary.isUnder(each, className);
    const candidates = draft.run.length > 0 ? draft.run : [...kinds.keys()];
    return candidates.filter((name) => name !== SUBJECT && draft.individuals.get(name)?.classes.some(fits));
  }

  /** Ends the run with one more action. Undefined if it is as long as a run may be. */
  withAction(draft: Draft, className: Sym): Draft | undefined {
    if (draft.run.length >= LONGEST_RUN) return undefined;
    draft.run.push(this.chooser.add(draft, this.chooser.classAmong([className])));
    return draft;
  }

  /** The other classes that a made-up individual could be said to have. */
  otherClasses({ draft, kinds }: Case, name: Sym): Sym[] {
    const { vocabulary } = this.types;
    const own = draft.individuals.get(name)?.classes ?? [];
    const all = name === SUBJECT && draft.goal.isExact ? [] : (kinds.get(name) ?? []);
    return all
      .flatMap((kind) => this.chooser.classesFrom(kind))
      .filter((each) => !own.includes(each) && !vocabulary.isPartitioned(each))
      .filter((each) => vocabulary.definitionBases.of(each).length === 0);
  }

  /** Gives the input so many values, by dropping some or repeating them. */
  resize(draft: Draft, from: Case, input: StatedInput, count: number): Draft {
    const values = input.values.slice(0, count);
    const isShared = (other: Sym): boolean =>
      other === SUBJECT ||
      draft.goal.others?.has(other) ||
      from.inputs.filter((each) => each.values.includes(other)).length > 1;
    const interestIn = (value: Term): number =>
      this.chooser.interestIn((value instanceof Sym && draft.individuals.get(value)?.classes[0]) || value);
    for (let attempt = 0; values.length < count && attempt < 2 * count; attempt++) {
      const model = input.values.length > 0 ? this.random.weighted(input.values, interestIn) : undefined;
      const value = model && isMadeUp(model) ? draft.twinOf(model, isShared) : this.another(draft, input);
      if (value !== undefined && !values.includes(value)) values.push(value);
    }
    return draft.set(input, values);
  }

  private another(draft: Draft, { type }: StatedInput): Term | undefined {
    const { chooser } = this;
    if (type.values.kind !== 'instance') return chooser.plainValue(type, draft);
    return (
      chooser.namedValue(type.values, draft) ??
      chooser.add(draft, chooser.classAmong(type.values.classes, type.ruledOut))
    );
  }

  private varyInput(draft: Draft, from: Case, input: StatedInput): void {
    const { random } = this;
    const { type, values } = input;
    const at = random.below(values.length);
    const [value] = values.slice(at);
    if (type.most > 1 && random.chance(0.7)) {
      const wanted = type.counts.length > 0 && random.chance(0.4) ? random.pick(type.counts) : values.length;
      const count = Math.min(Math.max(wanted + random.pick([-1, 1, 1]), type.fewest), type.most, MOST_VALUES);
      const added = count > values.length && random.chance(0.4) ? this.another(draft, input) : undefined;
      if (added !== undefined && !values.includes(added)) draft.set(input, values.toSpliced(at, 0, added));
      else this.resize(draft, from, { ...input, values: [...values.slice(at), ...values.slice(0, at)] }, count);
    } else if (type.values.kind === 'number' && isNumber(value) && random.chance(0.5)) {
      const size = toDouble(value);
      const step = stepOf(type.values, size);
      const peers = from.inputs.flatMap((other) => (other.slot === input.slot ? other.values.filter(isNumber) : []));
      const near = random.pick([size + step, size - step, size * 2, size / 2, toDouble(random.pick(peers))]);
      const fit = fitted(type.values, near, draft.isUnusual);
      if (fit !== undefined) draft.set(input, [...new Set(values.with(at, numberTerm(fit)))]);
    } else draft.set(input);
  }

  private varyClass(draft: Draft, from: Case): void {
    const { vocabulary } = this.types;
    const [name, kinds] = this.random.pick([...from.kinds]);
    const classes = draft.individuals.get(name)?.classes ?? [];
    const other = this.chooser.classAmong(kinds);
    if ((name === SUBJECT && draft.goal.isExact) || vocabulary.definitionBases.of(other).length > 0) return;
    const canBeBoth = classes.every(
      (each) => !vocabulary.areInLine(each, other) && !vocabulary.areDisjoint(each, other),
    );
    // The order of two tests for a class shows only on an individual that passes both.
    const areBothEdited = [...classes, other].every((each) => this.chooser.interestIn(each) > 1);
    draft.reclass(
      name,
      (draft.isUnusual || areBothEdited) && canBeBoth && this.random.chance(0.5) ? [...classes, other] : [other],
    );
  }

  private varyRun(draft: Draft, from: Case): void {
    const { random } = this;
    const { run } = draft;
    if (run.length >= LONGEST_RUN || (run.length > 0 && random.chance(0.2))) run.splice(random.below(run.length), 1);
    else if (random.chance(0.7)) {
      // Most will not be possible, and are then dropped.
      for (let count = 1 + random.below(3); count > 0; count--) this.addAction(draft, from);
    } else {
      // Another like one that is done, or like the subject, on the same things.
      const model = random.pick([...run, ...(this.isAction(SUBJECT, from) ? [SUBJECT] : [])]);
      if (model) run.push(draft.twinOf(model, () => true) as Sym);
    }
  }

  private isAction(name: Sym, { draft, actions }: Case): boolean {
    const classes = draft.individuals.get(name)?.classes ?? [];
    return actions.some((action) => classes.some((each) => this.types.vocabulary.isUnder(each, action)));
  }

  private addAction(draft: Draft, { actions }: Case): void {
    const { random, chooser } = this;
    const at = random.chance(0.7) ? draft.run.length : random.below(draft.run.length);
    draft.run.splice(at, 0, chooser.add(draft, chooser.classAmong(actions)));
  }
}
