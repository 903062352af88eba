// Brings the specs that km-test owns up to date with an intended change of their KB.

import { resolve } from 'node:path';
import { groupBy } from '../../common/collections.ts';
import { SlotTypes, type Statement, Vocabulary } from '../../index/index.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { isError, isLimit, namesIn, type Problem, SLOTS, termsIn } from '../../km/index.ts';
import { EXAMPLE_BUDGET, exampleOf, type PlannedStep } from '../../search/archive/example.ts';
import { InputWatch } from '../../search/cases/input-watch.ts';
import type { NewTest, StepTest } from '../../spec/index.ts';
import { runScript } from '../../workspace/script.ts';
import { Workspace } from '../../workspace/workspace.ts';
import { type RunOptions, readRun, runReading, SpecDraft, type SpecSuite, type TestResult } from '../run/index.ts';
import { chooseMutants } from './choose-mutants.ts';
import type { MutateOptions } from './options.ts';
import type { Regenerated } from './results.ts';
import { runMutants } from './run-mutants.ts';
import { newTestsOf } from './suite/new-tests.ts';
import { pinnedOf } from './suite/pinned.ts';
import { addKillers } from './suite/save-tests.ts';
import { dryRun } from './tested-kbs.ts';

export interface UpdateOptions
  extends Pick<MutateOptions, 'cwd' | 'kb' | 'timeout' | 'maxSteps' | 'jobs' | 'onProgress'> {
  /** Nothing is written while a test that km-test does not own fails, since the change may then be no intended one. */
  readonly needsOthersToPass?: boolean;
}

export interface GeneratedUpdate {
  /** Those that were written. */
  readonly specs: readonly Regenerated[];
  readonly problems: readonly Problem[];
}

/**
 * In each generated spec that the paths name, a test that fails gets today's answers and a name to match. One that can no longer
 * run is dropped, and so is a table, whose boundary may have moved. The rules that those were about then get new tests.
 * Throws `Refusal` if a spec cannot be written. A KB that does not load changes nothing.
 */
export async function updateGenerated(paths: readonly string[], given: UpdateOptions): Promise<GeneratedUpdate> {
  const { kb, timeout, maxSteps, jobs, needsOthersToPass } = given;
  const cwd = resolve(given.cwd ?? '.');
  const options = { kb, timeout, maxSteps, jobs, minCoverage: 0 };
  const reading = readRun(paths, options, cwd);
  const generated = reading.suites.filter(
    (suite): suite is SpecSuite => 'spec' in suite && suite.spec.generated === true,
  );
  if (generated.length === 0) return { specs: [], problems: [] };
  const run = await runReading(needsOthersToPass ? reading : { ...reading, suites: generated });
  const stale = generated.map((suite) => new StaleSpec(suite, run.tests, cwd));
  const unowned = run.summary.failed - stale.reduce((sum, { failures }) => sum + failures, 0);
  if (run.problems.some(isError) || (needsOthersToPass && unowned > 0)) return { specs: [], problems: [] };

  const changed = stale.filter(({ failures }) => failures > 0);
  for (const spec of changed) await spec.revise(options);
  const problems: Problem[] = [];
  for (const spec of changed.filter(({ dropped }) => dropped.length > 0)) {
    const drafts = stale.map(({ draft }) => draft);
    const tested = await dryRun(
      generated.map(({ path }) => path),
      options,
      cwd,
      drafts,
    );
    const picks = spec.statementsOfDropped();
    const mutants = chooseMutants(
      tested.kbs.map((each) => ({ ...each, picks })),
      {},
      cwd,
    );
    const saved = await addKillers(
      spec.draft,
      tested,
      await runMutants(tested, mutants, { ...given, keepsTests: true }),
      options,
    );
    spec.added = saved.tests;
    problems.push(...saved.problems);
  }
  for (const { draft } of changed) await draft.store({ removesEmpty: true });
  return { specs: changed.map((spec) => spec.summary()), problems };
}

/** A generated spec, while its failing tests are being replaced. */
class StaleSpec {
  readonly draft: SpecDraft;
  readonly dropped: StepTest[] = [];
  /** How many of the tests that km-test owns have failed. */
  readonly failures: number;
  added = 0;
  private changed = 0;
  private readonly failing: readonly StepTest[];
  private loaded: { readonly workspace: Workspace; readonly types: SlotTypes } | undefined;

  constructor(
    private readonly suite: SpecSuite,
    results: readonly TestResult[],
    private readonly cwd: string,
  ) {
    this.draft = SpecDraft.open(suite.file, { kb: [], cwd });
    this.failing = this.failingIn(results);
    this.failures = this.failing.length;
  }

  async revise(options: RunOptions): Promise<void> {
    const { draft } = this;
    const renewed = new Map<StepTest, readonly NewTest[]>();
    const kept = draft.spec.tests.filter((test) => !this.failing.includes(test));
    const names = kept.map(({ name }) => name);
    for (const test of this.failing) {
      const tests = this.renewed(test, names);
      names.push(...tests.flatMap(({ name }) => name ?? []));
      renewed.set(test, tests);
    }
    const fresh = new Set(names.slice(kept.length));
    this.replace(renewed);
    // A question about a name that the KB has lost is answered, and only a run finds that it checks nothing.
    const left = this.failingIn((await draft.recordBlanks(options, ({ test }) => fresh.has(test))).tests);
    this.replace(new Map(left.map((test) => [test, []])));
    this.changed = [...renewed.values()].flat().length - left.length;
  }

  /** Picks those whose frame and slot a dropped test is about. */
  statementsOfDropped(): (statement: Statement) => boolean {
    const { vocabulary } = this.kb().types;
    const named = this.dropped.map(({ steps }) => {
      const names = namesIn(steps.flatMap(({ forms }) => termsIn(forms.text)));
      return new Set([...names].flatMap((name) => [...vocabulary.lineageOf(name)]));
    });
    return ({ frame, slot, kind }) =>
      kind !== 'fact' &&
      named.some((names) => frame && slot && names.has(frame) && (names.has(slot) || SLOTS.actionList.has(slot)));
  }

  summary(): Regenerated {
    const { suite, changed, added, dropped } = this;
    return { file: suite.file, changed, added, dropped: dropped.map(({ name }) => name) };
  }

  private failingIn(results: readonly TestResult[]): StepTest[] {
    // A rule that runs away is no change to record, and a question with no answer yet is its author's.
    const isStale = ({ file, status, error, steps }: TestResult): boolean =>
      file === this.suite.file &&
      status === 'failed' &&
      !error &&
      !steps.some(({ failure }) => isLimit(failure?.error));
    const isBlank = ({ steps }: TestResult): boolean => steps.some(({ failure }) => failure?.kind === 'unrecorded');
    const lines = new Set(results.filter((each) => isStale(each) && !isBlank(each)).map(({ line }) => line));
    return this.draft.spec.tests.filter((test) => lines.has(test.line) && isOwned(test));
  }

  private replace(renewed: ReadonlyMap<StepTest, readonly NewTest[]>): void {
    const items = groupBy(this.draft.spec.tests, (test) => test.table ?? test);
    const gone = [...renewed].flatMap(([test, tests]) =>
      tests.length > 0 ? [] : (items.get(test.table ?? test) ?? []),
    );
    this.dropped.push(...new Set(gone));
    this.draft.replace(renewed);
  }

  /** None if it is a row, expects an error, or is no longer a valid case. */
  private renewed({ table, steps }: StepTest, names: readonly string[]): NewTest[] {
    if (table || this.draft.spec.setup || steps.some(({ error }) => error)) return [];
    const { workspace, types } = this.kb();
    const plan = steps.flatMap(({ kind, forms }) =>
      termsIn(forms.text).map((form): PlannedStep => ({ form, isAsked: kind === 'query' })),
    );
    const watch = new InputWatch();
    workspace.reset();
    const isValid = plan.every(({ form }) => {
      const { error } = runScript(workspace.engine, [form], { budget: EXAMPLE_BUDGET, observers: [watch] });
      return error === undefined && !watch.wantsInput(types, undefined);
    });
    const example = isValid && plan.some(({ isAsked }) => isAsked) ? exampleOf(plan, workspace) : undefined;
    const others = { ...this.draft.spec, tests: names.map((name) => ({ name })) };
    return example ? newTestsOf([[pinnedOf(example, workspace, types)]], others) : [];
  }

  private kb(): { readonly workspace: Workspace; readonly types: SlotTypes } {
    if (this.loaded) return this.loaded;
    const workspace = new Workspace(new DiskFiles(this.cwd), this.suite.kb);
    this.loaded = { workspace, types: new SlotTypes(new Vocabulary([workspace.view()])) };
    return this.loaded;
  }
}

/** It is of the kind that km-test writes. Any other was added by hand, and is its author's. */
function isOwned({ locked, skip, todo, claim, timeout, steps }: StepTest): boolean {
  const isPlain = steps.every((step) =>
    [step.includes, step.excludes, step.count, step.ordered, step.output].every((key) => key === undefined),
  );
  return isPlain && !locked && !skip && !todo && !claim && timeout === undefined;
}
