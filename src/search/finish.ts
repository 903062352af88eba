// Makes a difference that a search has found fit to show: small, and in readable names.

import { groupBy } from '../common/collections.ts';
import { namesIn, Sym, subterms, sym, type Term, W } from '../km/index.ts';
import { distinct, NEW_SITUATION, replaced } from './forms.ts';
import type { PairRunner, Witness } from './pair-runner.ts';
import { questionsOfDoing } from './questions.ts';
import {
  type Question,
  type Scenario,
  type Script,
  SUBJECT,
  stepsOf,
  withClasses,
  withoutOrphans,
} from './scenario.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A scenario and a question on which the versions differ. */
export interface Finding {
  readonly scenario: Scenario;
  readonly question: Question;
  readonly witness: Witness;
  /** What the question gave, in both versions. */
  readonly values?: readonly Term[];
}

type Variant = [Scenario, Question];

/** Runs a variant from a fresh state, and gives the witness if it is still one. */
type Confirm = (...variant: Variant) => Witness | undefined;

function firstConfirmed(variants: Iterable<Variant>, confirm: Confirm): Finding | undefined {
  for (const [scenario, question] of variants) {
    const witness = confirm(scenario, question);
    if (witness) return { scenario, question, witness };
  }
  return undefined;
}

function without<Item>(items: readonly Item[]): Item[][] {
  const halves = items.length > 8 ? [items.slice(0, items.length >> 1), items.slice(items.length >> 1)] : [];
  return [...halves, ...items.map((_, index) => items.toSpliced(index, 1)).reverse()];
}

/** Each has one part less. */
function* simpler({ scenario, question: asking }: Finding): Iterable<Variant> {
  const { setting, individuals, facts, actions } = scenario;
  const queried = namesIn([asking.query, ...asking.before]);
  for (const before of without(asking.before)) yield [scenario, { ...asking, before }];
  for (const fewer of without(actions)) yield [{ ...scenario, actions: fewer }, asking];
  for (const fewer of without(facts)) yield [withoutOrphans({ ...scenario, facts: fewer }, queried), asking];
  for (const fewer of without(setting)) yield [{ ...scenario, setting: fewer }, asking];
  for (const [individual, classes] of individuals) {
    for (const fewer of without(classes)) yield [withClasses(scenario, individual, fewer), asking];
  }
}

/** Drops one part after another, until every part is needed. */
export function shrink(finding: Finding, confirm: Confirm): Finding {
  const smaller = firstConfirmed(simpler(finding), confirm);
  return smaller ? shrink(smaller, confirm) : finding;
}

/** What doing an action does says more than the list that it keeps of that. */
function byDoing({ scenario, question, values = [] }: Finding): Variant[] {
  const inSituation = { ...scenario, setting: distinct([...scenario.setting, NEW_SITUATION]) };
  return questionsOfDoing(question, values).map((asking) => [inSituation, asking]);
}

/** Each individual is named for its class, or else for the slot that holds it. */
function readableNames(
  { individuals, facts }: Scenario,
  earlier: Scenario,
  script: Script,
  vocabulary: Vocabulary,
): Map<Term, Term> {
  const used = namesIn([...script.steps, script.query]);
  const stemOf = (individual: Sym): string => {
    const [className = W.Thing] = individuals.get(individual) ?? [];
    const slot = [...facts, ...earlier.facts].find(({ value }) => namesIn([value]).has(individual))?.slot;
    return className === W.Thing && slot ? slot.name[0].toUpperCase() + slot.name.slice(1) : className.name;
  };
  const names = new Map<Term, Term>();
  const madeUp = [...earlier.individuals.keys()].filter((name) => used.has(name));
  for (const [stem, alike] of groupBy(madeUp, stemOf)) {
    const isFree = (name: Sym): boolean => !vocabulary.mentions(name) && !used.has(name);
    let number = alike.length > 1 ? 1 : 0;
    for (const individual of alike) {
      const named = (): Sym => sym(number === 0 ? `*${stem}` : `*${stem}-${number}`);
      while (!isFree(named())) number++;
      names.set(individual, named());
      used.add(named());
    }
  }
  return names;
}

/** A subject that nothing is said about needs no step of its own: `(the parts of (a Car))`. */
function inlined({ scenario, question: asking, witness }: Finding): Variant[] {
  const mentions = subterms([...stepsOf(scenario), ...asking.before, asking.query]).filter((part) => part === SUBJECT);
  const isInAnswer = [witness.before, witness.after].some(({ values }) => values.join().includes(SUBJECT.name));
  const needsName = scenario.facts.length > 0 || mentions.length !== 2 || isInAnswer || witness.query !== asking.query;
  return needsName ? [] : [[{ ...scenario, isAnonymous: true }, asking]];
}

export function finish(
  finding: Finding,
  runner: PairRunner,
  vocabulary: Vocabulary,
  confirm: Confirm,
): { witness?: Witness; subject?: Term } {
  const shrunk = shrink(firstConfirmed(byDoing(finding), confirm) ?? finding, confirm);
  const { scenario, witness } = firstConfirmed(inlined(shrunk), confirm) ?? shrunk;
  const names = readableNames(scenario, finding.scenario, witness, vocabulary);
  const renamed = { steps: witness.steps.map((step) => replaced(step, names)), query: replaced(witness.query, names) };
  // Generated text can depend on a name. Either way, what is reported has just been run from a fresh state.
  return { witness: runner.run(renamed) ?? runner.run(witness), subject: scenario.individuals.get(SUBJECT)?.[0] };
}
