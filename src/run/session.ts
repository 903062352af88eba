import { anonymousNames, CompareError, type Context, Labels } from '../compare/index.ts';
import { DiskFiles } from '../kb/files/disk-files.ts';
import { kbHost, type Lookup, loadKb } from '../kb/load-kb.ts';
import {
  type Checkpoint,
  createEngine,
  type Engine,
  type EvaluateOptions,
  isError,
  type Outcome,
  type Problem,
  readForms,
  type Source,
  type Sym,
  type Term,
} from '../km/index.ts';
import { formsOf } from '../spec/index.ts';
import { Speller } from './hints.ts';
import type { Fixture, Settings } from './task.ts';
import { errorsOffWarnings } from './unchecked.ts';

/** A short timeout for tests must not fail a large file on a busy machine. */
const MIN_LOAD_SECONDS = 5;

/** The thread's stack ran out, and the engine is no longer of use. */
export class StackOverflow extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** A state to return to. */
interface Stage {
  readonly checkpoint: Checkpoint;
  readonly filesRead: number;
  readonly problems: readonly Problem[];
  readonly speller: Speller;
}

/** An engine with one KB in it, which any number of suites use in turn. Any method may throw `StackOverflow`. */
export class Session {
  readonly engine: Engine;
  private readonly read: { source: Source; path: string }[] = [];
  private readonly loaded: Stage;
  private ready: Stage;
  private fixture: Fixture | undefined;
  private literals = new Set<Sym>();
  private clock = { seconds: Infinity, deadline: Infinity };

  constructor(
    private readonly kbFiles: readonly string[],
    readonly settings: Settings,
  ) {
    const onRead = (source: Source, path: string): void => void this.read.push({ source, path });
    const onLookup = ({ source, path }: Lookup): void => {
      if (source && path) onRead(source, path);
    };
    const disk = new DiskFiles(settings.cwd);
    this.engine = createEngine(kbHost(disk, { onLookup }));
    const problems = loadKb(this.engine, disk, kbFiles, { seconds: this.loadSeconds, onRead });
    problems.forEach(refuseOverflow);
    this.loaded = this.stage([...problems, ...errorsOffWarnings(this.engine.kb)]);
    this.ready = this.loaded;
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
      this.engine.setBudget({ seconds: this.loadSeconds });
      const errors = forms.flatMap(({ term, span }) => this.evaluate(term, { span }).error ?? []);
      this.ready = this.stage([...this.loaded.problems, ...errors, ...errorsOffWarnings(this.engine.kb)]);
    }
    return this.ready.problems;
  }

  /** Takes back all that happened since `prepare`. */
  reset(): void {
    this.engine.rollback(this.ready.checkpoint);
    this.read.length = this.ready.filesRead;
  }

  startClock(seconds = this.settings.timeout): void {
    this.clock = { seconds, deadline: performance.now() + 1000 * seconds };
    this.engine.setBudget({ seconds, maxSteps: this.settings.maxSteps });
  }

  /** What is left of the time since `startClock`. It may be below zero. */
  get secondsLeft(): number {
    return (this.clock.deadline - performance.now()) / 1000;
  }

  /** Resets the engine, since using a name makes it known, and gives a speller for the KB as each test finds it. */
  resetForSpelling(): Speller {
    this.reset();
    this.engine.setBudget({ seconds: this.loadSeconds });
    return this.ready.speller;
  }

  /** For comparing answers within the test's time. */
  comparisonContext(labels: Labels, tolerance: number | undefined): Context {
    const describes: Engine['describes'] = (description, value) => {
      const verdict = this.engine.describes(description, value);
      if (verdict.error) refuseOverflow(verdict.error);
      return verdict;
    };
    const checkClock = (): void => {
      if (this.secondsLeft < 0) throw new CompareError('timeout', `Timed out after ${this.clock.seconds} s.`);
    };
    return { engine: { describes }, labels, tolerance, checkClock };
  }

  evaluate(form: Term, options?: EvaluateOptions): Outcome {
    const outcome = this.engine.evaluate(form, options);
    if (outcome.error) refuseOverflow(outcome.error);
    return outcome;
  }

  /** The labels that a test starts with. */
  newLabels(): Labels {
    const labels = new Labels(this.engine.kb, (name) => this.read.some(({ source }) => mentions(source, name)));
    labels.addLiterals(this.literals);
    return labels;
  }

  /** What `load-kb` has read: since `prepare`, or else in all. */
  filesRead(inAll: boolean): string[] {
    const paths = this.read.slice(inAll ? 0 : this.ready.filesRead).map(({ path }) => path);
    const named = new Set(inAll ? this.kbFiles : []);
    return paths.filter((path) => !named.has(path));
  }

  private get loadSeconds(): number {
    return Math.max(this.settings.timeout, MIN_LOAD_SECONDS);
  }

  private stage(problems: readonly Problem[]): Stage {
    return {
      checkpoint: this.engine.checkpoint(),
      filesRead: this.read.length,
      problems,
      speller: new Speller(this.engine.kb),
    };
  }
}

function refuseOverflow(problem: Problem): void {
  if (problem.code === 'stack-overflow') throw new StackOverflow(problem);
}

function mentions(source: Source, name: Sym): boolean {
  if (!source.text.includes(name.name)) return false;
  return anonymousNames(
    Array.from(
      readForms(source, () => {}),
      ({ term }) => term,
    ),
  ).has(name);
}
