// Local search: the scenarios that are one change away from a given one.

import { getOrMake, interleaved } from '../../common/collections.ts';
import type { Vocabulary } from '../../index/index.ts';
import {
  anInstance,
  descriptionOf,
  isAnonymous,
  isNumber,
  itemsOf,
  list,
  NIL,
  Sym,
  stemOf,
  sym,
  type Term,
  toDouble,
  W,
} from '../../km/index.ts';
import { numberTerm } from '../cases/numbers.ts';
import { canBeWritten, distinct, distinctBy, form, NEW_SITUATION, NEXT_SITUATION } from '../forms.ts';
import {
  ANY_NUMBER,
  type Fact,
  isMadeUp,
  type Scenario,
  SUBJECT,
  sketchOf,
  stepsOf,
  valuesOf,
  withClasses,
  withoutOrphans,
  withValues,
} from '../scenario.ts';
import type { Approach, Input, Target } from '../target.ts';
import { type Candidate, Clues, candidatesFor, copies, meeting } from './candidates.ts';
import type { ReadTrace, SlotRead } from './read-trace.ts';

/** Gives one scenario after another, and is told the gaps that each left in the comparisons near the edit. */
export type Moves = Generator<Scenario, void, ReadonlyMap<number, number>>;

/** A change that can be made to any scenario. It gives undefined where it does not apply. */
export type Move = (scenario: Scenario) => Scenario | undefined;

const MOST_CANDIDATES = 48;
/** A slot that a rule has given a value already seldom takes another. */
const MOST_CANDIDATES_IF_FULL = 4;
const MOST_FAR_READS = 4;
const MOST_SOLVED = 6;
const SECANT_ROUNDS = 5;

function setTo({ frame, slot }: Input, candidate: Candidate): Move {
  return (scenario) =>
    isMadeUp(frame) && !scenario.individuals.has(frame) ? undefined : withValues(scenario, frame, slot, candidate);
}

function withFact(scenario: Scenario, index: number, value: Term): Scenario {
  return { ...scenario, facts: scenario.facts.with(index, { ...scenario.facts[index], value }) };
}

/** Proposes what to try next, from what scenarios have shown and from the text around the edit. */
export class Neighborhood {
  private readonly candidates = new Map<string, readonly Candidate[]>();

  constructor(
    private readonly target: Target,
    private readonly approach: Approach,
    private readonly vocabulary: Vocabulary,
  ) {}

  /** The likeliest first. */
  *from(scenario: Scenario, trace: ReadTrace): Moves {
    const reads = this.readsOf(scenario, trace);
    yield* this.fillAll(scenario, reads);
    for (const key of [...trace.gaps.keys()].slice(-MOST_SOLVED).reverse()) yield* solve(scenario, key, trace.gaps);
    for (const move of this.movesFor(scenario, trace)) {
      const next = move(scenario);
      if (next) yield next;
    }
  }

  /** Every single change that is worth making, one of each kind in turn. */
  movesFor(scenario: Scenario, trace: ReadTrace): Move[] {
    const reads = this.readsOf(scenario, trace);
    const known = [SUBJECT, ...scenario.facts.map(({ value }) => value), ...trace.comparands].filter(canBeWritten);
    const near = reads.filter(({ distance }) => distance < 2);
    const shared = distinct(known).flatMap((value) => near.map((read) => setTo(read, [value])));
    const clues = new Clues([...this.target.texts, ...near.flatMap(({ around }) => around)], this.vocabulary);
    return interleaved([
      ...reads.map((read) => this.candidatesOf(read, scenario).map((candidate) => setTo(read, candidate))),
      this.repetitions(scenario, clues),
      scenario.facts.map(dropping),
      shared,
      this.reclassifications(scenario, reads, clues),
      this.otherSettings(),
    ]);
  }

  private readsOf(scenario: Scenario, trace: ReadTrace): SlotRead[] {
    const seen = [...trace.reads.values()]
      .filter((read) => !(this.target.isReordering && this.isAsked(read)))
      .sort((a, b) => a.distance - b.distance);
    const far = seen.filter(({ distance }) => distance > 1).slice(0, MOST_FAR_READS);
    const unseen = [...(this.approach.inputs ?? []), ...scenario.facts].map(
      ({ frame, slot }): SlotRead => ({ frame, slot, values: [], around: [], distance: 1 }),
    );
    const all = [...seen.filter(({ distance }) => distance < 2), ...far, ...unseen];
    return distinctBy(all, ({ frame, slot }) => list([frame, slot]));
  }

  private candidatesOf(read: SlotRead, scenario: Scenario): readonly Candidate[] {
    const { frame, slot, values, around } = read;
    if (slot === W.instances) {
      const fillers = descriptionOf(around[0] ?? NIL)?.fillers;
      const below = this.vocabulary.descendantsOf(frame, 3).map((name) => [anInstance(name)]);
      return [meeting([anInstance(frame, fillers)]), ...below];
    }
    const places = around.slice(0, 3).map((goal) => goal.offset);
    const key = `${slot.name} ${places.join()}`;
    const candidates = getOrMake(this.candidates, key, () =>
      candidatesFor(slot, around, this.target.texts, this.vocabulary),
    );
    if (values.length === 0 || valuesOf(scenario, frame, slot).length > 0) return candidates.slice(0, MOST_CANDIDATES);
    const names = namesFor(values, this.vocabulary);
    if (names.length > 0) return [names, ...candidates.slice(0, MOST_CANDIDATES)];
    if (!this.isAsked(read)) return candidates.slice(0, MOST_CANDIDATES_IF_FULL);
    const denied = values.slice(0, 2).filter(canBeWritten);
    return [...denied.map((value) => [form('<>', value)]), ...candidates.slice(0, MOST_CANDIDATES)];
  }

  /** The question itself read it, and no rule. */
  private isAsked({ around, distance }: SlotRead): boolean {
    return distance === 0 && around.every((goal) => goal.source === undefined);
  }

  /** Gives every slot that the edit's rules found empty its likeliest value, and then names what they found there. */
  private *fillAll(scenario: Scenario, reads: readonly SlotRead[]): Moves {
    const open = reads.filter((read) => read.distance < 2 && valuesOf(scenario, read.frame, read.slot).length === 0);
    const empty = open.filter((read) => read.values.length === 0);
    const inner = empty.filter((read) => !this.isAsked(read));
    const unnamed = open.filter((read) => namesFor(read.values, this.vocabulary).length > 0 && !this.isAsked(read));
    for (const chosen of [inner, [...inner, ...unnamed], empty]) {
      const moves = chosen.map((read) => setTo(read, this.candidatesOf(read, scenario)[0]));
      yield moves.reduce((filled: Scenario, move) => move(filled) ?? filled, scenario);
    }
  }

  /** One more like a value that is there, or as many as some count in the text, or one more than that. */
  private repetitions(scenario: Scenario, clues: Clues): Move[] {
    const counts = [...new Set([2, ...clues.counts.slice(0, 4).flat(), 3])];
    const lastOfSlots = distinctBy(scenario.facts.toReversed(), ({ frame, slot }) => list([frame, slot]));
    const repeated = lastOfSlots.filter(({ value }) => isNumber(value) || isMadeUp(value));
    return repeated.flatMap((fact) => {
      const values = valuesOf(scenario, fact.frame, fact.slot);
      const copy = isNumber(fact.value) ? ANY_NUMBER : sketchOf(scenario, fact.value);
      const plain = descriptionOf(copy)?.className;
      const more = counts.filter((count) => count > values.length).map((count) => copies(copy, count - values.length));
      const additions = [[copy], ...(plain ? [[anInstance(plain)]] : []), ...more];
      return additions.map((added) => setTo(fact, [...values, ...added]));
    });
  }

  private reclassifications({ individuals }: Scenario, reads: readonly SlotRead[], clues: Clues): Move[] {
    const named = clues.classes.slice(0, 8);
    const givers = reads
      .filter(({ values }) => values.length === 0)
      .map((read) => ({ ...read, givers: this.vocabulary.givers.of(read.slot) }));
    const ofEach = [...individuals].map(([individual, classes]) => {
      const below = classes.flatMap((name) => this.vocabulary.descendantsOf(name, 12));
      const giving = givers.filter(({ frame }) => frame === individual).flatMap((read) => read.givers.slice(0, 3));
      const others = [...new Set([...named, ...giving, ...below])].filter((name) => !classes.includes(name));
      const choices = others.map((name) =>
        below.includes(name) || individual !== SUBJECT ? [name] : [...classes, name],
      );
      const both = individual === SUBJECT ? [] : named.map((name) => distinct([...classes, name]));
      return [...choices, ...both].map(
        (choice): Move =>
          (scenario) =>
            scenario.individuals.has(individual) ? withClasses(scenario, individual, choice) : undefined,
      );
    });
    return interleaved(ofEach);
  }

  private otherSettings(): Move[] {
    const entered = this.vocabulary.namedInstances.of(W.Situation).map((name) => form('in-situation', name));
    const seen = this.vocabulary.namedInstances.of(W.Theory).map((name) => form('see-theory', name));
    const later: Move = (scenario) => ({
      ...scenario,
      setting: scenario.setting.length > 0 ? scenario.setting : [NEW_SITUATION],
      actions: [...scenario.actions, NEXT_SITUATION].slice(0, 2),
    });
    // What holds now held in the situation before too, and can be varied from there.
    const withPast: Move = (scenario) => {
      if (scenario.setting.includes(NEXT_SITUATION) || scenario.isAnonymous) return undefined;
      return { ...scenario, setting: distinct([NEW_SITUATION, ...stepsOf(scenario), NEXT_SITUATION]) };
    };
    const adding =
      (step: Term): Move =>
      (scenario) => ({ ...scenario, setting: distinct([...scenario.setting, step]) });
    return [adding(NEW_SITUATION), later, withPast, ...[...entered.slice(0, 3), ...seen.slice(0, 3)].map(adding)];
  }
}

function dropping(fact: Fact): Move {
  return (scenario) => withoutOrphans({ ...scenario, facts: scenario.facts.filter((other) => other !== fact) });
}

/** Individuals to stand for the anonymous instances that rules gave a slot, so that they can be told apart and given facts. */
function namesFor(values: readonly Term[], vocabulary: Vocabulary): Candidate {
  const anonymous = values.filter(isAnonymous);
  return anonymous.slice(0, 4).map((name) => anInstance(classOf(name, vocabulary)));
}

/** `Car` for `_Car12`, and `B12` for `_B1207` if the KB has that name. */
function classOf(instance: Sym, vocabulary: Vocabulary): Sym {
  const stem = stemOf(instance);
  const digits = instance.name.slice(1 + stem.length);
  const longer = Array.from(digits, (_, length) => sym(stem + digits.slice(0, length)));
  return longer.find((name) => vocabulary.mentions(name)) ?? sym(stem);
}

/** A number in a scenario: a fact's value, or an item of it. */
interface NumericInput {
  readonly value: number;
  set(scenario: Scenario, value: number): Scenario;
}

function numericInputsOf({ facts }: Scenario): NumericInput[] {
  return facts.flatMap(({ value }, index): NumericInput[] => {
    if (isNumber(value))
      return [{ value: toDouble(value), set: (scenario, to) => withFact(scenario, index, numberTerm(to)) }];
    return itemsOf(value).flatMap((item, position): NumericInput[] => {
      const set = (scenario: Scenario, to: number): Scenario =>
        withFact(scenario, index, list(itemsOf(scenario.facts[index].value).with(position, numberTerm(to))));
      return isNumber(item) ? [{ value: toDouble(item), set }] : [];
    });
  });
}

/** Looks for the inputs at which the two sides of one comparison meet, however they are computed, and just beside them. */
function* solve(scenario: Scenario, key: number, gaps: ReadonlyMap<number, number>): Moves {
  const inputs = numericInputsOf(scenario).slice(-MOST_SOLVED).reverse();
  for (const input of inputs) {
    if (yield* closeGap(scenario, input, key, gaps.get(key))) return;
  }
  // With the other numbers at 1, a product or a quotient can meet any bound exactly.
  for (const input of inputs.length > 1 ? inputs : []) {
    const plain = inputs.reduce((changed, other) => (other === input ? changed : other.set(changed, 1)), scenario);
    yield* closeGap(plain, input, key, (yield plain).get(key));
  }
}

/** The secant method. Says whether it met the bound with a whole number. */
function* closeGap(
  scenario: Scenario,
  input: NumericInput,
  key: number,
  firstGap: number | undefined,
): Generator<Scenario, boolean, ReadonlyMap<number, number>> {
  let last = { at: input.value, gap: firstGap };
  let at = input.value + 1;
  for (let round = 0; round < SECANT_ROUNDS; round++) {
    const gap = (yield input.set(scenario, at)).get(key);
    if (gap === undefined || last.gap === undefined || gap === last.gap) break;
    const next = at - (gap * (at - last.at)) / (gap - last.gap);
    last = { at, gap };
    if (gap === 0 || !Number.isFinite(next)) break;
    at = Number(next.toPrecision(6));
  }
  if (last.at === input.value) return false;
  const whole = Math.round(last.at);
  for (const beside of [whole, whole + 1, whole - 1]) yield input.set(scenario, beside);
  return last.gap === 0 && whole === last.at;
}
