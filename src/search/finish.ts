// Makes a difference that a search has found fit to show: small, and in readable names.

import { groupBy } from '../common/group-by.ts';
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

export interface Finding {
  readonly scenario: Scenario;
  readonly question: Question;
  readonly witness: Witness;
  /** What the question gave, in both versions. */
  readonly values?: readonly Term[];
  /** It shows the edit only for as long as it evaluates the edited part. */
  readonly mustReach?: boolean;
}

/** Runs a scenario and a question from a fresh state, and gives the witness if they are still one. */
export type Confirm = (scenario: Scenario, question: Question) => Witness | undefined;

type Case = Pick<Finding, 'scenario' | 'question' | 'witness'>;

function without<Item>(items: readonly Item[]): Item[][] {
  const halves = items.length > 8 ? [items.slice(0, items.length >> 1), items.slice(items.length >> 1)] : [];
  return [...halves, ...items.map((_, index) => items.toSpliced(index, 1)).reverse()];
}

/** Each has one part less. */
function* simpler({ scenario, question: asking }: Case): Iterable<[Scenario, Question]> {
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
export function shrink(first: Case, confirm: Confirm): Case {
  let smallest = first;
  for (let hasShrunk = true; hasShrunk; ) {
    hasShrunk = false;
    for (const [scenario, asking] of simpler(smallest)) {
      const witness = confirm(scenario, asking);
      if (witness === undefined) continue;
      smallest = { scenario, question: asking, witness };
      hasShrunk = true;
      break;
    }
  }
  return smallest;
}

/** What doing an action does says more than the list that it keeps of that. */
function shownByDoing(finding: Finding, confirm: Confirm): Case | undefined {
  const scenario = { ...finding.scenario, setting: distinct([...finding.scenario.setting, NEW_SITUATION]) };
  for (const asking of questionsOfDoing(finding.question, finding.values ?? [])) {
    const witness = confirm(scenario, asking);
    if (witness) return { scenario, question: asking, witness };
  }
  return undefined;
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
function inlined(found: Case, confirm: Confirm): Case | undefined {
  const { scenario, question: asking, witness } = found;
  const mentions = subterms([...stepsOf(scenario), ...asking.before, asking.query]).filter((part) => part === SUBJECT);
  const isInAnswer = [witness.before, witness.after].some(({ values }) => values.join().includes(SUBJECT.name));
  if (scenario.facts.length > 0 || mentions.length !== 2 || isInAnswer || witness.query !== asking.query)
    return undefined;
  const anonymous = { ...scenario, isAnonymous: true };
  const same = confirm(anonymous, asking);
  return same && { scenario: anonymous, question: asking, witness: same };
}

export function finish(
  finding: Finding,
  runner: PairRunner,
  vocabulary: Vocabulary,
  confirm: Confirm,
): { witness?: Witness; subject?: Term } {
  const shrunk = shrink(shownByDoing(finding, confirm) ?? finding, confirm);
  const { scenario, witness } = inlined(shrunk, confirm) ?? shrunk;
  const names = readableNames(scenario, finding.scenario, witness, vocabulary);
  const renamed = { steps: witness.steps.map((step) => replaced(step, names)), query: replaced(witness.query, names) };
  // Generated text can depend on a name. Either way, what is reported has just been run from a fresh state.
  return { witness: runner.run(renamed) ?? runner.run(witness), subject: scenario.individuals.get(SUBJECT)?.[0] };
}
