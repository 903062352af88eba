// The project's specs and the KB's test cases, as questions for an audit and as seeds for its search.

import { groupBy, indexBy } from '../../../common/collections.ts';
import type { Statement } from '../../../index/index.ts';
import {
  type Filler,
  fillersIn,
  isNumber,
  type KbView,
  list,
  namesIn,
  Sym,
  subterms,
  type Term,
  termsIn,
} from '../../../km/index.ts';
import { distinctBy, NEW_SITUATION } from '../../../search/forms.ts';
import { shrink } from '../../../search/local/shrink.ts';
import type { PairRunner, Witness } from '../../../search/pair-runner.ts';
import { EMPTY, scenarioFrom, scriptOf } from '../../../search/scenario.ts';
import { type Approach, question } from '../../../search/target.ts';
import { readRun, testCaseScripts } from '../../run/index.ts';

/** The KM text of a test, with its spec's setup ahead of it. */
export type TestText = string;

const MOST_SEEDS = 3;
const MOST_EXAMPLES = 12;

/** The tests of the specs that load any of these files. A spec that cannot be read is the run's to report. */
export function readTests(kb: readonly string[], cwd: string): TestText[] {
  const audited = new Set(kb);
  const { suites } = readRun([], {}, cwd);
  return suites.flatMap((suite) => {
    if (!('spec' in suite) || !suite.kb.some((path) => audited.has(path))) return [];
    const { setup, tests } = suite.spec;
    const run = tests.filter(({ skip, claim }) => !skip && !claim);
    return run.map(({ steps }) =>
      [setup, ...steps.map(({ forms }) => forms)].map((each) => each?.text ?? '').join('\n'),
    );
  });
}

/** Each test's forms, less those that hold a label, since no witness may. */
export function knownTests(texts: readonly TestText[], versions: readonly KbView[]): (readonly Term[])[] {
  const isLabel = (name: Sym): boolean =>
    name.isAnonymous && !versions.some((kb) => kb.knows(name) && !kb.isGenerated(name));
  const testCases = versions.toReversed().flatMap(testCaseScripts);
  const tests = [...texts.map(termsIn), ...testCases.map((forms) => [NEW_SITUATION, ...forms])];
  const usable = tests.map((forms) => forms.filter((each) => ![...namesIn([each])].some(isLabel)));
  return distinctBy(usable, list).filter(({ length }) => length > 0);
}

/** The first form of a test that the versions answer differently, with just the forms before it that it needs. */
export function witnessIn(test: readonly Term[], runner: PairRunner): Witness | undefined {
  const witness = runner.firstDifference(test);
  if (witness === undefined) return undefined;
  const first = { scenario: { ...EMPTY, setting: witness.steps }, question: question(witness.query), witness };
  return shrink(first, (scenario, asking) => runner.run(scriptOf(scenario, asking))).witness;
}

/** Finds the numbers and strings that the tests give a slot. */
export function exampleFinder(tests: readonly (readonly Term[])[]): (slot: Sym) => Term[] {
  let bySlot: Map<Sym, Filler[]> | undefined;
  return (slot) => {
    bySlot ??= groupBy(subterms(tests.flat()).flatMap(fillersIn), (filler) => filler.slot);
    const values = (bySlot.get(slot) ?? []).flatMap((filler) => filler.values);
    return [...new Set(values.filter((value) => isNumber(value) || typeof value === 'string'))].slice(0, MOST_EXAMPLES);
  };
}

/** Finds the tests that speak of what a statement does. They show the shapes that the KB's authors use. */
export function seedFinder(tests: readonly (readonly Term[])[]): (statement: Statement) => Approach[] {
  const byName = indexBy(tests, (test) => namesIn(test));
  return ({ frame, slot, defines }) => {
    const subject = frame ?? defines;
    return ((subject && byName.get(subject)) ?? []).slice(0, MOST_SEEDS).map((test) => {
      const asksSlot = test.findLastIndex((each) => slot !== undefined && namesIn([each]).has(slot));
      const at = asksSlot < 0 ? test.length - 1 : asksSlot;
      return { seeds: [scenarioFrom(test.slice(0, at))], queries: [test[at]] };
    });
  };
}
