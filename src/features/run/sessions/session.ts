import { anonymousNames, CompareError, type Context, Labels } from '../../../compare/index.ts';
import { fileIndex } from '../../../index/index.ts';
import type { KbFiles } from '../../../kb/files/kb-files.ts';
import type { Lookup } from '../../../kb/load-kb.ts';
import {
  type Budget,
  type Checkpoint,
  type Engine,
  type EvaluateOptions,
  isError,
  type Outcome,
  type Problem,
  type Reads,
  type Source,
  type Sym,
  type Term,
} from '../../../km/index.ts';
import { formsOf } from '../../../spec/index.ts';
import { sourcesOf, type Workspace } from '../../../workspace/workspace.ts';
import { AllowComments } from '../checks/allowances.ts';
import { type Mention, TestSpeller } from '../checks/speller.ts';
import { DEFAULT_TIMEOUT } from '../options.ts';
import { runSetup, setupMisspellings } from '../run-setup.ts';
import type { Fixture, RunSettings } from '../task.ts';
import { KeptResults } from './kept-results.ts';

/** A short timeout for tests must not fail a large file on a busy machine. */
const MIN_LOAD_SECONDS = 5;

/** The thread's stack ran out, and the engine is no longer of use. */
export class StackOverflow extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export interface Evaluated {
  readonly form: Term;
  readonly outcome: Outcome;
}

export interface SessionOptions extends Pick<Budget, 'interrupted'> {
  /** It outlasts a run, follows the edits made before the next, and keeps its results. */
  readonly staysWarm?: boolean;
}

/** A state to return to. */
interface Snapshot {
  readonly checkpoint: Checkpoint;
  /** What `load-kb` asked for on the way here from the loaded KB. */
  readonly lookups: readonly Lookup[];
  /** What that work read, in a session that stays warm. */
  readonly reads: readonly Reads[];
  readonly problems: readonly Problem[];
  readonly speller: TestSpeller;
}

/**
 * A loaded KB that the suites which name it use in turn. `prepare` runs a suite's setup and takes a checkpoint, to which
 * each of its tests rolls back. Any method may throw `StackOverflow`.
 */
export class Session {
  readonly engine: Engine;
  /** For one file, or for a setup. */
  readonly loadSeconds: number;
  /** Present in a session that stays warm. */
  readonly kept: KeptResults | undefined;
  readonly interrupted: Budget['interrupted'];
  /** Takes the place of the clock: it gives the steps that a test or a setup gets, for a timeout of so many seconds. */
  stepsFor: ((seconds: number) => number) | undefined;
  /** Hears of each form that a test evaluates. */
  onEvaluated: ((evaluated: Evaluated) => void) | undefined;
  readonly comments = new AllowComments();
  readonly describer: Pick<Engine, 'describes'> = {
    describes: (description, value) => {
      const verdict = this.engine.describes(description, value);
      if (verdict.error) refuseOverflow(verdict.error);
      return verdict;
    },
  };
  private loaded: Snapshot;
  private ready: Snapshot;
  private fixture: Fixture | undefined;
  private literals = new Set<Sym>();
  private clock = { seconds: Infinity, deadline: Infinity };
  /** Counts the times that a test has depended on more than tracked reads show, as on the KB's text for a spelling hint. */
  private sideReads = 0;

  constructor(
    private readonly workspace: Workspace,
    readonly settings: RunSettings,
    { staysWarm = false, interrupted }: SessionOptions = {},
  ) {
    this.interrupted = interrupted;
    this.loadSeconds = loadSecondsOf(settings);
    this.engine = workspace.engine;
    this.kept = staysWarm ? new KeptResults() : undefined;
    this.loaded = this.snapshotOfKb();
    this.ready = this.loaded;
  }

  /** Brings a session that stays warm to the KB that these files now hold. */
  follow(files: KbFiles, kb: readonly string[]): void {
    this.engine.observe(undefined);
    this.kept?.follow(this.workspace.follow(files, kb));
    this.adoptKb();
  }

  /** To be called once the workspace holds another KB. */
  adoptKb(): void {
    this.loaded = this.snapshotOfKb();
    this.ready = this.loaded;
    this.fixture = undefined;
  }

  /** Brings the engine to the state that the fixture describes, and gives the problems of its KB and setup. */
  prepare(fixture: Fixture): readonly Problem[] {
    if (fixture === this.fixture) {
      this.reset();
      return this.ready.problems;
    }
    this.fixture = fixture;
    this.ready = this.loaded;
    this.reset();
    const forms = fixture.setup ? formsOf(fixture.setup, fixture.file).forms : [];
    this.literals = anonymousNames(forms.map(({ term }) => term));
    if (forms.length > 0 && !this.loaded.problems.some(isError)) {
      const misspelt = setupMisspellings(this, forms, fixture);
      this.reset();
      this.engine.setBudget(this.budgetOf(this.loadSeconds));
      const setUp = (): Problem[] => runSetup(this, forms, misspelt);
      this.comments.expect([forms[0].span.source], ['cannot-fail', 'errors-off']);
      const { result: errors, reads } = this.kept ? this.engine.track(setUp) : { result: setUp(), reads: undefined };
      this.ready = this.snapshot([...this.loaded.problems, ...errors], reads ? [reads] : []);
    }
    this.comments.expect(this.kbSources, ['errors-off']);
    const errorsOff = this.comments.errorsOff(this.engine.kb);
    if (errorsOff) this.ready = { ...this.ready, problems: [...this.ready.problems, errorsOff] };
    return this.ready.problems;
  }

  /** Those that the setup loads among them. */
  get kbSources(): readonly Source[] {
    const { sources } = this.workspace;
    const { lookups } = this.ready;
    return lookups.length === 0 ? sources : [...sources, ...sourcesOf(lookups)];
  }

  get hasKb(): boolean {
    return this.kbSources.length > 0;
  }

  /** `load-kb` has looked for a file since `prepare`. */
  get hasLoadedFiles(): boolean {
    return this.filesRead({ inAll: false }).length > 0;
  }

  get hasSetup(): boolean {
    return this.fixture?.setup !== undefined;
  }

  /** The spec does not say that it needs no KB, and none has been loaded in any way. */
  get lacksKb(): boolean {
    return this.fixture?.lacksKb === true && !this.hasKb && this.workspace.lateLookups.length === 0;
  }

  /** True also for a name that has no frame, such as one in a quoted form. */
  isInKbText(name: Sym): boolean {
    this.sideReads++;
    return this.kbSources.some((source) => fileIndex(source).holds(name));
  }

  /** Takes back all that happened since `prepare`. */
  reset(): void {
    this.workspace.reset(this.ready.checkpoint);
  }

  /** Does work from the prepared state. `reads` is all that its result depends on, or undefined if there is more. */
  track<Result>(work: () => Result): { result: Result; reads: readonly Reads[] | undefined } {
    const before = this.sideReads + this.comments.uses;
    const { result, reads } = this.workspace.track(work);
    const hasReadMore = this.ready.lookups.length > 0 || this.sideReads + this.comments.uses > before;
    return { result, reads: reads && !hasReadMore ? [...this.ready.reads, reads] : undefined };
  }

  startClock(seconds = this.settings.timeout ?? this.fixture?.limits.timeout ?? DEFAULT_TIMEOUT): void {
    const budget = this.budgetOf(seconds);
    this.clock = { seconds, deadline: performance.now() + 1000 * (budget.seconds ?? Infinity) };
    this.engine.setBudget({ ...budget, maxSteps: this.maxSteps ?? budget.maxSteps });
  }

  get maxSteps(): number | undefined {
    return this.settings.maxSteps ?? this.fixture?.limits.maxSteps;
  }

  /** What the engine says once the time since `startClock` has run out. */
  get timeoutMessage(): string {
    return `Timed out after ${this.clock.seconds} s.`;
  }

  /** What is left of the time since `startClock`. It may be below zero. */
  get secondsLeft(): number {
    return (this.clock.deadline - performance.now()) / 1000;
  }

  /** Resets the engine, since using a name makes it known, and gives a speller for the KB as each test finds it. */
  resetForSpelling(): TestSpeller {
    this.sideReads++;
    return this.freshSpeller();
  }

  /** Resets the engine, and gives those that may be misspelt. Unlike a speller, it leaves the test fit to be reused. */
  unknownAmong(mentions: readonly Mention[]): Mention[] {
    const speller = this.freshSpeller();
    return mentions.filter((mention) => speller.isUnknown(mention));
  }

  /** For comparing answers within the test's time. */
  comparisonContext(labels: Labels, tolerance: number | undefined): Context {
    const checkClock = (): void => {
      if (this.secondsLeft < 0 || this.interrupted?.()) throw new CompareError('timeout', this.timeoutMessage);
    };
    return { engine: this.describer, labels, tolerance, checkClock };
  }

  evaluate(form: Term, options?: EvaluateOptions): Outcome {
    const outcome = this.engine.evaluate(form, options);
    if (outcome.error) refuseOverflow(outcome.error);
    this.onEvaluated?.({ form, outcome });
    return outcome;
  }

  /** The labels that a test starts with. */
  newLabels(): Labels {
    const isInFiles = (name: Sym): boolean =>
      [this.kbSources, this.workspace.lateSources].some((sources) =>
        sources.some((source) => fileIndex(source).holds(name)),
      );
    const labels = new Labels(this.engine.kb, isInFiles);
    labels.addLiterals(this.literals);
    return labels;
  }

  /** The paths at which `load-kb` has looked for a file: since `prepare`, or else in all. */
  filesRead({ inAll }: { inAll: boolean }): string[] {
    const earlier = inAll ? [...this.workspace.lookups, ...this.ready.lookups] : [];
    return [...earlier, ...this.workspace.lateLookups].flatMap(({ tried }) => tried);
  }

  /** The files that the test has read stay on record. */
  private freshSpeller(): TestSpeller {
    this.engine.rollback(this.ready.checkpoint);
    this.engine.setBudget(this.budgetOf(this.loadSeconds));
    return this.ready.speller;
  }

  private budgetOf(seconds: number): Budget {
    return this.stepsFor ? { maxSteps: this.stepsFor(seconds) } : { seconds, interrupted: this.interrupted };
  }

  private snapshotOfKb(): Snapshot {
    const { problems } = this.workspace;
    problems.forEach(refuseOverflow);
    this.workspace.reset();
    return this.snapshot(problems, []);
  }

  private snapshot(problems: readonly Problem[], reads: readonly Reads[]): Snapshot {
    const { engine, workspace } = this;
    const lookups = workspace.lateLookups.splice(0);
    return { checkpoint: engine.checkpoint(), lookups, reads, problems, speller: new TestSpeller(engine.kb) };
  }
}

export function loadSecondsOf({ timeout, fixtures }: RunSettings): number {
  const longest = (most: number, { limits }: Fixture): number =>
    Math.max(most, timeout ?? limits.timeout ?? DEFAULT_TIMEOUT);
  return fixtures.reduce(longest, MIN_LOAD_SECONDS);
}

function refuseOverflow(problem: Problem): void {
  if (problem.code === 'stack-overflow') throw new StackOverflow(problem);
}
