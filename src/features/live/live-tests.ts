import { secondsSince } from '../../common/seconds-since.ts';
import { decodeText } from '../../kb/disk/encoding.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import { refusal, refuseIfAny } from '../../kb/refusal.ts';
import { isError, type Problem } from '../../km/index.ts';
import type { Step, StepTest } from '../../spec/index.ts';
import {
  type RunOptions,
  type RunResult,
  readPlaces,
  runReading,
  Sessions,
  StepVisit,
  type StepWhy,
  type Suite,
} from '../run/index.ts';

/** Work that is cancelled may finish its step for so long. To break off a load would cost every result that is kept. */
const PATIENCE_SECONDS = 0.3;

export interface LiveRequest {
  /** With the unsaved texts. */
  readonly files: KbFiles;
  /** Once this is true, the work ends soon, and its result means nothing. */
  readonly isCancelled: () => boolean;
}

/** Runs a project's tests as its texts change, on KBs that stay loaded. It writes no file, and needs a deep stack. */
export class LiveTests {
  private interrupted = (): boolean => false;
  private readonly sessions = new Sessions({ staysWarm: true, interrupted: () => this.interrupted() });
  private suites: readonly Suite[] = [];
  private recordable: ReadonlySet<string> | undefined;

  /** `paths` are suites, or places in them. A test that passed runs again only if an edit can touch it. */
  run(paths: readonly string[], request: LiveRequest, onTest?: RunOptions['onTest']): Promise<RunResult> {
    const options = { ...this.optionsFor(request), minCoverage: 0, onTest };
    const reading = readPlaces(paths, options, request.files.cwd);
    [this.suites, this.recordable] = [reading.suites, undefined];
    return runReading(reading);
  }

  /** Every test of the next run will run. */
  forgetResults(): void {
    this.sessions.forgetResults();
  }

  /** Runs every test, since coverage must see each rule being used. The project's minimum holds. */
  cover(paths: readonly string[], request: LiveRequest): Promise<RunResult> {
    return runReading(readPlaces(paths, { ...this.optionsFor(request), coverage: true }, request.files.cwd));
  }

  /** For a step of the last run: `accept` may write its answer. */
  isRecordable(file: string, line: number): boolean {
    this.recordable ??= new Set(
      this.suites.flatMap((suite) =>
        ('spec' in suite ? suite.spec.tests : []).flatMap((test) =>
          test.steps.filter((step) => mayRecord(test, step)).map((step) => `${suite.file}:${step.line}`),
        ),
      ),
    );
    return this.recordable.has(`${file}:${line}`);
  }

  /** The text of a spec, as `--update` would leave it for the test at the line. Throws `Refusal` if that changes nothing. */
  async accept(path: string, line: number, request: LiveRequest): Promise<string> {
    // Under other settings, the warm sessions would let go of their KBs.
    const sessions = new Sessions({ interrupted: () => this.interrupted() });
    const options = { ...this.optionsFor(request), sessions, minCoverage: 0, update: true };
    const reading = readPlaces([`${path}:${line}`], options, request.files.cwd);
    refuseIfAny(reading.refusals);
    const suite = reading.suites.find((each) => each.path === path);
    if (suite === undefined || !('spec' in suite)) throw refusal('update', 'Only a YAML spec can take an answer.');
    const draft = { path, bytes: suite.bytes };
    const { updates, problems, summary } = await runReading({ ...reading, draft });
    if (updates.length > 0) return decodeText(draft.bytes).text;
    refuseIfAny(problems.filter(isObstacle));
    throw summary.failed > 0
      ? refusal('update', 'This test fails in a way that no new answer mends.')
      : refusal('update', 'This test has no wrong or missing answer.');
  }

  /** Throws `Refusal` if there is no test at the line. */
  explain(path: string, line: number, request: LiveRequest): StepWhy {
    const { files } = this.optionsFor(request);
    return new StepVisit(`${path}:${line}`, { files, interrupted: this.interrupted }, request.files.cwd).explain();
  }

  private optionsFor({ files, isCancelled }: LiveRequest): RunOptions {
    let noticed: number | undefined;
    this.interrupted = () => isCancelled() && secondsSince((noticed ??= performance.now())) > PATIENCE_SECONDS;
    return { files, isCancelled, sessions: this.sessions, runsClaimsLast: true };
  }
}

function mayRecord({ claim, locked }: StepTest, { unrecorded, expect, output }: Step): boolean {
  return claim === undefined && (unrecorded.length > 0 || (!locked && (expect ?? output) !== undefined));
}

function isObstacle(problem: Problem): boolean {
  return isError(problem) || problem.code === 'locked' || problem.code === 'update';
}
