import { type Changes, isLimit, lexemesOf, type Reads, textIn } from '../../../km/index.ts';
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

type Kill = Pick<MutantResult, 'killedBy' | 'ranAway'>;

/** A test, and how it went in the dry run: on the KB with no mutant. */
interface DryRunTest {
  readonly fixture: Fixture;
  readonly work: Work;
  /** Undefined if it depends on more than reads show, so that any mutant may change its result. None if it fails already. */
  readonly reads: readonly Reads[] | undefined;
  /** A mutant of a file outside its KB may change it too. */
  readonly mayReadFiles: boolean;
  /** The words of its own text. */
  readonly words: ReadonlySet<string>;
  readonly steps: number;
  /** It is a claim, and so runs thousands of cases. */
  readonly isSlow: boolean;
}

/**
 * No clock decides a status. A test is first put off after `first` steps, in case another fails quickly. It has run away after
 * `perSecond` for each second of its timeout. Either limit is at least `times` the steps of the longest test.
 */
const RUNAWAY = { first: 200_000, perSecond: 1_000_000, times: 20 };

/**
 * The tests of one KB. A dry run records what each reads, so a mutant is put only to the tests that
 * read what it changes. Any method may throw `StackOverflow`.
 */
export class TestRunner {
  private readonly session: Session;
  private readonly tests: readonly DryRunTest[];
  private readonly leastSteps: number;
  /** Those that have killed a mutant since `forgetKills`, the latest last. */
  private readonly killers = new Set<DryRunTest>();

  /** `workspace` holds the KB as it is, and later each mutant. */
  constructor(workspace: Workspace, settings: RunSettings, tasks: readonly Task[]) {
    this.session = new Session(workspace, settings, { staysWarm: true });
    this.session.stepsFor = () => Infinity;
    this.tests = tasks.map(({ suite, work }) => this.dryRun(settings.fixtures[suite], work));
    this.leastSteps = this.tests.reduce((most, { steps }) => Math.max(most, RUNAWAY.times * steps), RUNAWAY.first);
  }

  get mayReadFiles(): boolean {
    return this.tests.some(({ mayReadFiles }) => mayReadFiles);
  }

  /** The indexes of the tasks whose result the mutant may change. */
  covering(mutant: Mutant, changes: Changes): number[] {
    // A name such as `_Car7` in a spec is a label, unless some file of the KB holds it.
    const mayChangeLabels = `${textIn(mutant)}${mutant.replacement}`.includes('_');
    return this.tests.flatMap(({ reads }, index) =>
      (reads?.some((each) => mayChangeLabels || changes.touch(each)) ?? true) ? index : [],
    );
  }

  /** Runs those tasks, the likeliest first, until one fails. The workspace must hold the mutant. */
  killerOf(mutant: Mutant, covering: readonly number[]): Kill | undefined {
    const touched = covering.map((index) => this.tests[index]);
    if (touched.length > 0) this.session.adoptKb();
    const putOff: DryRunTest[] = [];
    this.session.stepsFor = () => this.leastSteps;
    for (const test of this.likeliestFirst(touched, mutant)) {
      const kill = this.killBy(test);
      if (kill?.ranAway && this.session.maxSteps === undefined) putOff.push(test);
      else if (kill) return kill;
    }
    this.session.stepsFor = (seconds) => Math.max(this.leastSteps, RUNAWAY.perSecond * seconds);
    for (const test of putOff) {
      // The limit may have been met in its setup.
      this.session.adoptKb();
      const kill = this.killBy(test);
      if (kill) return kill;
    }
    return undefined;
  }

  private killBy(test: DryRunTest): Kill | undefined {
    const failed = runWork(this.session, test.fixture, test.work).tests.find(({ status }) => status === 'failed');
    if (failed === undefined) return undefined;
    this.killers.delete(test);
    this.killers.add(test);
    const { file, line, name, error, steps } = failed;
    const ranAway = [error, ...steps.map(({ failure }) => failure?.error)].some(isLimit);
    return { killedBy: { file, line, name }, ...(ranAway && { ranAway }) };
  }

  /** Which test gets the credit for a kill then depends on no earlier mutant. */
  forgetKills(): void {
    this.killers.clear();
  }

  private dryRun(fixture: Fixture, work: Work): DryRunTest {
    const { session } = this;
    session.prepare(fixture);
    const { reads, result } = session.track(() => perform(work, session, fixture.file));
    const text =
      work.kind === 'steps' ? work.test.steps.map(({ forms }) => forms.text) : testsOf(work).map(({ name }) => name);
    const isSlow = work.kind === 'steps' && work.test.claim !== undefined;
    // A claim depends on all of its KB, and on other files only by its setup.
    const mayReadFiles = (isSlow ? session.track(() => undefined).reads : reads) === undefined;
    return {
      fixture,
      work,
      reads: result.tests.some(({ status }) => status === 'failed') ? [] : reads,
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
