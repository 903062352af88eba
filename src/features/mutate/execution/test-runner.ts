import { type Changes, lexemesOf, type Reads, textIn } from '../../../km/index.ts';
import type { Workspace } from '../../../workspace/workspace.ts';
import {
  type Fixture,
  perform,
  type RunSettings,
  runWork,
  Session,
  type Task,
  testsOf,
  type Work,
} from '../../run/index.ts';
import type { Mutant } from '../operators/mutant.ts';
import type { MutantResult } from '../results.ts';

type Killer = NonNullable<MutantResult['killedBy']>;

/** A test, and how it went in the dry run: on the KB with no mutant. */
interface DryRunTest {
  readonly fixture: Fixture;
  readonly work: Work;
  /** Undefined if it depends on more than reads show, so that any mutant may change its result. */
  readonly reads: readonly Reads[] | undefined;
  /** A mutant of a file outside its KB may change it too. */
  readonly mayReadFiles: boolean;
  /** The words of its own text. */
  readonly words: ReadonlySet<string>;
  readonly steps: number;
  /** It is a claim, and so runs thousands of cases. */
  readonly isSlow: boolean;
}

/** With no limit given, a mutant has run away once it takes this many steps, and so many times those of the longest test. */
const RUNAWAY = { steps: 200_000, times: 20 };

/**
 * The tests of one KB, which all pass on it. A dry run records what each reads, so a mutant is put only to the tests that
 * read what it changes. Any method may throw `StackOverflow`.
 */
export class TestRunner {
  private readonly session: Session;
  private readonly tests: readonly DryRunTest[];
  /** Those that have killed a mutant since `forgetKills`, the latest last. */
  private readonly killers = new Set<DryRunTest>();

  /** `workspace` holds the KB as it is, and later each mutant. */
  constructor(workspace: Workspace, settings: RunSettings, tasks: readonly Task[]) {
    this.session = new Session(workspace, settings, { staysWarm: true });
    this.tests = tasks.map(({ suite, work }) => this.dryRun(settings.fixtures[suite], work));
    const longest = this.tests.reduce((most, { steps }) => Math.max(most, steps), 0);
    this.session.defaultMaxSteps = Math.max(RUNAWAY.steps, RUNAWAY.times * longest);
  }

  get mayReadFiles(): boolean {
    return this.tests.some(({ mayReadFiles }) => mayReadFiles);
  }

  /** The indexes of the tasks whose result the mutant may change. */
  covering(mutant: Mutant, changes: Changes): number[] {
    // A name such as `_Car7` in a spec is a label, unless some file of the KB holds it.
    const mayChangeLabels = `${textIn(mutant)}${mutant.replacement}`.includes('_');
    return this.tests.flatMap(({ reads }, index) =>
      mayChangeLabels || (reads?.some((each) => changes.touch(each)) ?? true) ? index : [],
    );
  }

  /** Runs those tasks, the likeliest first, until one fails. The workspace must hold the mutant. */
  killerOf(mutant: Mutant, covering: readonly number[]): Killer | undefined {
    const touched = covering.map((index) => this.tests[index]);
    if (touched.length > 0) this.session.adoptKb();
    for (const test of this.likeliestFirst(touched, mutant)) {
      const failed = runWork(this.session, test.fixture, test.work).tests.find(({ status }) => status === 'failed');
      if (failed === undefined) continue;
      this.killers.delete(test);
      this.killers.add(test);
      return { file: failed.file, line: failed.line, name: failed.name };
    }
    return undefined;
  }

  /** Which test gets the credit for a kill then depends on no earlier mutant. */
  forgetKills(): void {
    this.killers.clear();
  }

  private dryRun(fixture: Fixture, work: Work): DryRunTest {
    const { session } = this;
    session.prepare(fixture);
    const { reads } = session.track(() => perform(work, session, fixture.file));
    const text =
      work.kind === 'steps' ? work.test.steps.map(({ forms }) => forms.text) : testsOf(work).map(({ name }) => name);
    const isSlow = work.kind === 'steps' && work.test.claim !== undefined;
    // A claim depends on all of its KB, and on other files only by its setup.
    const mayReadFiles = (isSlow ? session.track(() => undefined).reads : reads) === undefined;
    return {
      fixture,
      work,
      reads,
      mayReadFiles,
      isSlow,
      words: new Set(text.flatMap(lexemesOf)),
      steps: session.engine.stepsTaken,
    };
  }

  /** Those that killed a neighbour, then those that name the mutant's frame or slot, and the quick before the slow. Claims come last. */
  private likeliestFirst(tests: readonly DryRunTest[], { statement }: Mutant): DryRunTest[] {
    const names = [statement.frame ?? statement.prototype, statement.slot].flatMap((name) => name?.name ?? []);
    const recency = new Map([...this.killers].map((test, index) => [test, names.length + 1 + index]));
    const scoreOf = (test: DryRunTest): number =>
      recency.get(test) ?? names.filter((name) => test.words.has(name)).length;
    return tests
      .map((test) => ({ test, score: scoreOf(test) }))
      .sort((a, b) => Number(a.test.isSlow) - Number(b.test.isSlow) || b.score - a.score || a.test.steps - b.test.steps)
      .map(({ test }) => test);
  }
}
