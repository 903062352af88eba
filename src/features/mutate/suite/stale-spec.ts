import { groupBy } from '../../../common/collections.ts';
import { SlotTypes, type Statement, Vocabulary } from '../../../index/index.ts';
import { DiskFiles } from '../../../kb/files/disk-files.ts';
import { isLimit, namesIn, SLOTS, slotAskedBy, termsIn } from '../../../km/index.ts';
import { exampleOf, type PlannedStep } from '../../../search/archive/example.ts';
import type { NewTest, StepTest } from '../../../spec/index.ts';
import { Workspace } from '../../../workspace/workspace.ts';
import { type RunOptions, SpecDraft, type SpecSuite, type TestResult } from '../../run/index.ts';
import type { Regenerated } from '../results.ts';
import { newTestsOf } from './new-tests.ts';
import { pinnedOf } from './pinned.ts';
import { standingOf } from './validity.ts';

/** A generated spec, while the tests that an edit of the KB has outdated are being replaced. */
export class StaleSpec {
  readonly draft: SpecDraft;
  /** The failing tests that are km-test's to replace. One on which a rule now errs is not: that is no change to record. */
  readonly outdated: readonly StepTest[];
  readonly dropped: StepTest[] = [];
  private changed = 0;
  private loaded: { readonly workspace: Workspace; readonly types: SlotTypes } | undefined;

  constructor(
    private readonly suite: SpecSuite,
    results: readonly TestResult[],
    private readonly cwd: string,
  ) {
    this.draft = SpecDraft.open(suite.file, { kb: [], cwd });
    const failing = suite.spec.setup ? [] : this.failingIn(results);
    const broken = new Set(failing.filter((test) => this.standingOf(test) === 'broken').map(itemOf));
    this.outdated = failing.filter((test) => !broken.has(itemOf(test)));
  }

  /** Gives each outdated test today's answers, or drops it. */
  async revise(options: RunOptions): Promise<void> {
    const { draft, outdated } = this;
    const gone = new Set(outdated);
    const tests: { name: string }[] = draft.spec.tests.filter((test) => !gone.has(test));
    const fresh = new Set<string | undefined>();
    const renewed = new Map<StepTest, readonly NewTest[]>();
    for (const test of outdated) {
      const [next] = this.renewed(test, tests);
      renewed.set(test, next ? [next] : []);
      if (next?.name !== undefined) tests.push({ name: next.name });
      fresh.add(next?.name);
    }
    this.replace(renewed);
    // A question about a name that the KB has lost still has an answer, and only a run finds that it checks nothing.
    const run = await draft.recordBlanks(options, ({ test }) => fresh.has(test));
    const idle = this.failingIn(run.tests).filter(({ name }) => fresh.has(name));
    this.replace(new Map(idle.map((test) => [test, []])));
    this.changed = [...renewed.values()].flat().length - idle.length;
  }

  /** Picks those whose class and slot a dropped test is about. */
  statementsOfDropped(): (statement: Statement) => boolean {
    const { vocabulary } = this.kb().types;
    const named = this.dropped.map((test) => {
      const names = namesIn(planOf(test).map(({ form }) => form));
      return new Set([...names].flatMap((name) => [...vocabulary.lineageOf(name)]));
    });
    return ({ frame, slot, kind }) =>
      kind !== 'fact' &&
      named.some((names) => frame && slot && names.has(frame) && (names.has(slot) || SLOTS.actionList.has(slot)));
  }

  summary(added: number): Regenerated {
    return { file: this.suite.file, changed: this.changed, added, dropped: this.dropped.map(({ name }) => name) };
  }

  private failingIn(results: readonly TestResult[]): StepTest[] {
    // A limit says nothing of the answer, and a question with no answer yet is its author's.
    const isOutdated = ({ file, status, error, steps }: TestResult): boolean =>
      file === this.suite.file &&
      status === 'failed' &&
      !error &&
      !steps.some(({ failure }) => isLimit(failure?.error) || failure?.kind === 'unrecorded');
    const lines = new Set(results.filter(isOutdated).map(({ line }) => line));
    return this.draft.spec.tests.filter((test) => lines.has(test.line) && isOwned(test));
  }

  private replace(renewed: ReadonlyMap<StepTest, readonly NewTest[]>): void {
    const rows = groupBy(this.draft.spec.tests, itemOf);
    this.dropped.push(
      ...new Set([...renewed].flatMap(([test, tests]) => (tests.length > 0 ? [] : (rows.get(itemOf(test)) ?? [])))),
    );
    this.draft.replace(renewed);
  }

  /** None for a row or a test of limits, whose boundary may have moved, and for a case that is no longer valid. A slot that the KB has lost is no longer asked. */
  private renewed(test: StepTest, others: readonly { readonly name: string }[]): NewTest[] {
    const { workspace, types } = this.kb();
    const isLost = ({ form }: PlannedStep): boolean => {
      const slot = slotAskedBy(form);
      return slot !== undefined && !types.vocabulary.isSlot(slot) && !SLOTS.builtIn.has(slot);
    };
    const plan = planOf(test).filter((step) => !isLost(step));
    const isKept =
      !test.table &&
      plan.some(({ isAsked }) => isAsked) &&
      !plan.some(({ errs }) => errs) &&
      this.standingOf(test) === 'valid';
    const example = isKept ? exampleOf(plan, workspace) : undefined;
    return example ? newTestsOf([[pinnedOf(example, workspace, types)]], { ...this.draft.spec, tests: others }) : [];
  }

  private standingOf(test: StepTest): ReturnType<typeof standingOf> {
    const { workspace, types } = this.kb();
    const plan = planOf(test);
    const erring = new Set(plan.flatMap(({ form, errs }) => (errs ? [form] : [])));
    return standingOf(
      plan.map(({ form }) => form),
      erring,
      workspace,
      types,
    );
  }

  private kb(): { readonly workspace: Workspace; readonly types: SlotTypes } {
    if (this.loaded) return this.loaded;
    const workspace = new Workspace(new DiskFiles(this.cwd), this.suite.kb);
    this.loaded = { workspace, types: new SlotTypes(new Vocabulary([workspace.view()])) };
    return this.loaded;
  }
}

/** The table that it is a row of, or else itself. */
function itemOf(test: StepTest): object {
  return test.table ?? test;
}

function planOf({ steps }: StepTest): (PlannedStep & { readonly errs: boolean })[] {
  return steps.flatMap(({ kind, forms, error }) =>
    termsIn(forms.text).map((form) => ({ form, isAsked: kind === 'query', errs: error !== undefined })),
  );
}

/** It is of the kind that km-test writes. Any other was added by hand, and is its author's. */
function isOwned({ locked, skip, todo, claim, timeout, steps }: StepTest): boolean {
  const isPlain = steps.every((step) =>
    [step.includes, step.excludes, step.count, step.ordered, step.output].every((key) => key === undefined),
  );
  return isPlain && !locked && !skip && !todo && !claim && timeout === undefined;
}
