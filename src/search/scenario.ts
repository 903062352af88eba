import { groupBy } from '../common/collections.ts';
import {
  anInstance,
  descriptionOf,
  type Filler,
  fillersIn,
  formOf,
  isNamedInstance,
  isStructure,
  list,
  namesIn,
  Sym,
  subterms,
  sym,
  type Term,
  W,
} from '../km/index.ts';
import { assertion, distinct, replaced } from './forms.ts';

export interface Fact {
  readonly frame: Sym;
  readonly slot: Sym;
  readonly value: Term;
}

/** What is done to a freshly loaded KB before a question is asked. Each change gives a new one. */
export interface Scenario {
  /** The forms that come first, such as `(new-situation)`. */
  readonly setting: readonly Term[];
  /** The instances that it makes up, with their classes, in the order in which they were thought of. */
  readonly individuals: ReadonlyMap<Sym, readonly Sym[]>;
  /** About those, or about the KB's own named instances. */
  readonly facts: readonly Fact[];
  /** The forms that come last. */
  readonly actions: readonly Term[];
  /** The subject gets no name: it stands in the query as `(a Class with …)`. */
  readonly isAnonymous?: boolean;
}

/** A query, with any forms that must be evaluated just before it. */
export interface Question {
  readonly before: readonly Term[];
  readonly query: Term;
}

/** Forms to evaluate on a freshly loaded KB, and then a query. */
export interface Script {
  readonly steps: readonly Term[];
  readonly query: Term;
}

/** No scenario gives a slot more values than this. */
export const MOST_VALUES = 130;

export const EMPTY: Scenario = { setting: [], individuals: new Map(), facts: [], actions: [] };

/** In a sketch of a value, this stands for a number that the scenario does not have yet. */
export const ANY_NUMBER = sym('?number');
/** With these, a slip in a formula is unlikely to give the same result. */
const DISTINCT_NUMBERS = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];

const MADE_UP = new Set<Term>();

/** Individuals get readable names only once a witness is found. */
export function individualNamed(number: number): Sym {
  const name = sym(`*Individual-${number}`);
  MADE_UP.add(name);
  return name;
}

/** The individual that a search is about. */
export const SUBJECT = individualNamed(0);

export function about(classes: readonly Sym[], setting: readonly Term[] = []): Scenario {
  return { ...EMPTY, setting, individuals: new Map([[SUBJECT, classes]]) };
}

export function valuesOf({ facts }: Scenario, frame: Sym, slot: Sym): Term[] {
  return facts.filter((fact) => fact.frame === frame && fact.slot === slot).map(({ value }) => value);
}

export function withClasses(scenario: Scenario, individual: Sym, classes: readonly Sym[]): Scenario {
  return { ...scenario, individuals: new Map(scenario.individuals).set(individual, classes) };
}

/** Gives the slot these values in place of those that it had. Each `(a Class with …)` in them becomes an individual. */
export function withValues(scenario: Scenario, frame: Sym, slot: Sym, sketches: readonly Term[]): Scenario {
  const individuals = new Map(scenario.individuals);
  const facts = scenario.facts.filter((fact) => fact.frame !== frame || fact.slot !== slot);
  const usedNumbers = new Set(subterms(facts.map(({ value }) => value)));
  let count = individuals.size;

  const unusedNumber = (): number => {
    const number = DISTINCT_NUMBERS.find((each) => !usedNumbers.has(each)) ?? 50 + usedNumbers.size;
    usedNumbers.add(number);
    return number;
  };
  const realize = (sketch: Term): Term => {
    if (sketch === ANY_NUMBER) return unusedNumber();
    const description = descriptionOf(sketch);
    if (description?.word !== 'a') return isStructure(sketch) ? list(sketch.items.map(realize)) : sketch;
    while (individuals.has(individualNamed(count)) || count === 0) count++;
    const individual = individualNamed(count);
    individuals.set(individual, [description.className]);
    for (const { slot, values } of description.fillers) {
      if (slot === W.instanceOf) individuals.set(individual, distinct([description.className, ...namesIn(values)]));
      else add(individual, slot, values);
    }
    return individual;
  };
  const add = (holder: Sym, link: Sym, values: readonly Term[]): void => {
    for (const sketch of values) facts.push({ frame: holder, slot: link, value: realize(sketch) });
  };

  add(frame, slot, sketches);
  return withoutOrphans({ ...scenario, individuals, facts });
}

/** The individual as a sketch, from which `withValues` makes another like it. */
export function sketchOf(scenario: Scenario, value: Term, outer: readonly Term[] = [SUBJECT]): Term {
  if (!(value instanceof Sym) || outer.includes(value) || !scenario.individuals.has(value)) return value;
  return descriptionFor(scenario, value, (inner) => sketchOf(scenario, inner, [...outer, value]));
}

/** `(a Class with …)`, with all that the scenario says of the individual. */
function descriptionFor(scenario: Scenario, individual: Sym, written?: (value: Term) => Term): Term {
  const [first = W.Thing, ...others] = scenario.individuals.get(individual) ?? [];
  return anInstance(first, fillersOf(scenario, individual, others, written));
}

/** Drops the individuals that nothing leads to any longer, with what is said about them. */
export function withoutOrphans(scenario: Scenario, alsoKept: Iterable<Sym> = []): Scenario {
  const { individuals, facts, setting, actions } = scenario;
  const kept = namesIn([SUBJECT, ...alsoKept, ...setting, ...actions]);
  for (const { frame } of facts) if (!individuals.has(frame)) kept.add(frame);
  for (const name of kept) {
    for (const { frame, value } of facts) if (frame === name) namesIn([value], kept);
  }
  return {
    ...scenario,
    individuals: new Map([...individuals].filter(([name]) => kept.has(name))),
    facts: facts.filter(({ frame }) => kept.has(frame)),
  };
}

function fillersOf(
  { facts }: Scenario,
  frame: Sym,
  classes: readonly Sym[],
  written = (value: Term): Term => value,
): Filler[] {
  // That an individual is among the instances of its class needs no saying.
  const own = facts.filter((fact) => fact.frame === frame && fact.slot !== W.instances);
  const fillers = [...groupBy(own, ({ slot }) => slot)].map(([slot, group]) => ({
    slot,
    values: group.map(({ value }) => written(value)),
  }));
  return classes.length > 0 ? [{ slot: W.instanceOf, values: classes }, ...fillers] : fillers;
}

/** Fillers come before what holds them, so that they are whole by the time it is classified. */
export function stepsOf(scenario: Scenario): Term[] {
  const { setting, individuals, facts, actions, isAnonymous } = scenario;
  const ownFrames = facts.map(({ frame }) => frame).filter((frame) => !individuals.has(frame));
  const frames = [...new Set([...[...individuals.keys()].reverse(), ...ownFrames])];
  const assertions = frames.flatMap((frame) => {
    const fillers = fillersOf(scenario, frame, individuals.get(frame) ?? []);
    return fillers.length === 0 || (isAnonymous && frame === SUBJECT) ? [] : [assertion(frame, fillers)];
  });
  return [...setting, ...assertions, ...actions];
}

/** The question as it is asked in this scenario. */
export function asked(scenario: Scenario, question: Question): Question {
  if (!scenario.isAnonymous) return question;
  const subject = new Map([[SUBJECT, descriptionFor(scenario, SUBJECT)]]);
  return { before: question.before.map((each) => replaced(each, subject)), query: replaced(question.query, subject) };
}

export function scriptOf(scenario: Scenario, question: Question): Script {
  const { before, query } = asked(scenario, question);
  return { steps: [...stepsOf(scenario), ...before], query };
}

/** The scenario that a test's forms set up, as far as their text shows it. */
export function scenarioFrom(forms: readonly Term[]): Scenario {
  const setting: Term[] = [];
  const facts: Fact[] = [];
  const actions: Term[] = [];
  for (const each of forms) {
    const { kind, word, frame, fillers = [] } = formOf(each);
    const given = fillersIn(each);
    const isPlain = kind === 'fact' && word === 'has' && given.length === fillers.length;
    if (actions.length === 0 && isPlain && isNamedInstance(frame)) {
      for (const { slot, values } of given) facts.push(...values.map((value) => ({ frame, slot, value })));
    } else (facts.length === 0 ? setting : actions).push(each);
  }
  return { ...EMPTY, setting, facts, actions };
}

export function isMadeUp(term: Term): boolean {
  return MADE_UP.has(term);
}
