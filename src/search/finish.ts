// Makes a difference that a search has found fit to show.

import type { Vocabulary } from '../index/index.ts';
import { subterms, type Term } from '../km/index.ts';
import { replaced } from './forms.ts';
import type { PairRunner, Witness } from './pair-runner.ts';
import { readableNames } from './readable-names.ts';
import { type Question, type Scenario, SUBJECT, stepsOf } from './scenario.ts';

/** A scenario and a question on which the versions differ. */
export interface Finding {
  readonly scenario: Scenario;
  readonly question: Question;
  readonly witness: Witness;
  /** What the question gave, in both versions. */
  readonly values?: readonly Term[];
}

export type Variant = [Scenario, Question];

/** Runs a variant from a fresh state, and gives the witness if it is still one. */
export type Confirm = (...variant: Variant) => Witness | undefined;

export function firstConfirmed(variants: Iterable<Variant>, confirm: Confirm): Finding | undefined {
  for (const [scenario, question] of variants) {
    const witness = confirm(scenario, question);
    if (witness) return { scenario, question, witness };
  }
  return undefined;
}

/** A subject that nothing is said about needs no step of its own: `(the parts of (a Car))`. */
function inlined({ scenario, question: asking, witness }: Finding): Variant[] {
  const mentions = subterms([...stepsOf(scenario), ...asking.before, asking.query]).filter((part) => part === SUBJECT);
  const isInAnswer = [witness.before, witness.after].some(({ values }) => values.join().includes(SUBJECT.name));
  const needsName = scenario.facts.length > 0 || mentions.length !== 2 || isInAnswer || witness.query !== asking.query;
  return needsName ? [] : [[{ ...scenario, isAnonymous: true }, asking]];
}

export interface Presented {
  /** With readable names, and run again from a fresh state. */
  readonly witness?: Witness;
  /** The class that the witness starts from. */
  readonly subject?: Term;
}

/** `earlier` is the scenario before it was shrunk, which may tell more of what its individuals are. */
export function present(
  finding: Finding,
  runner: PairRunner,
  vocabulary: Vocabulary,
  confirm: Confirm,
  earlier = finding.scenario,
): Presented {
  const { scenario, witness } = firstConfirmed(inlined(finding), confirm) ?? finding;
  const names = readableNames(scenario, [...witness.steps, witness.query], vocabulary, earlier);
  const renamed = { steps: witness.steps.map((step) => replaced(step, names)), query: replaced(witness.query, names) };
  // Generated text can depend on a name. Either way, what is reported has just been run from a fresh state.
  return { witness: runner.run(renamed) ?? runner.run(witness), subject: scenario.individuals.get(SUBJECT)?.[0] };
}
