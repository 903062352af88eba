import { groupBy } from '../common/collections.ts';
import { counted } from '../common/text.ts';
import { type LiveRequest, LiveTests, unusedRules } from '../features/live/index.ts';
import type { RunResult, TestResult } from '../features/run/index.ts';
import { DiskFiles } from '../kb/files/disk-files.ts';
import { withTexts } from '../kb/files/kb-files.ts';
import { refuseIfAny } from '../kb/refusal.ts';
import { isError, isLimit, type Problem } from '../km/index.ts';
import { type Failure, failuresOf, foldedFailures } from '../report/failures.ts';
import { blocksText } from '../report/output.ts';
import { runTally } from '../report/run-text.ts';
import { prettyStepWhy } from '../report/step-why.ts';
import { plain, printable } from '../report/terminal.ts';
import type { Finding, Tally } from './finding.ts';
import { FindingWriter } from './finding-writer.ts';
import type { Setup } from './setup.ts';
import { Turns } from './turns.ts';

/** In one file, and ahead of the end of a run. An editor is slow to draw more, and nobody reads them. */
const MOST_FAILURES = 500;

/** The failures of one test, while its run goes on. */
export interface EarlyFindings {
  readonly turn: number;
  readonly findings: readonly Finding[];
}

export interface Tested {
  readonly findings: readonly Finding[];
  readonly tally: Tally;
  /** Some tests ran, and each to its end, so a rule that none used is unused. */
  readonly isWhole: boolean;
  /** The absolute paths that were looked at. */
  readonly read: readonly string[];
}

export interface Covered {
  /** The minimums that are not met. */
  readonly shortfalls: readonly Finding[];
  readonly unused: readonly Finding[];
}

/** What the user is told after a command. */
export interface Verdict {
  readonly text: string;
  readonly hasFailed: boolean;
}

/** Runs the tests of one project, on a thread of its own. A method gives undefined once its turn is over. */
export class TestService {
  private readonly tests = new LiveTests();

  constructor(
    private setup: Setup,
    private readonly tell: (early: EarlyFindings) => void,
  ) {}

  follow(setup: Setup): this {
    this.setup = setup;
    return this;
  }

  run(turn: number, suites: readonly string[]): Promise<Tested | undefined> {
    return this.during('changes', turn, async (request) => {
      const writer = new FindingWriter(request.files, suites[0]);
      const write = (failure: Failure): Finding =>
        writer.failure(failure, { canAccept: this.tests.isRecordable(failure.file, failure.line) });
      let told = 0;
      const result = await this.tests.run(suites, request, (test) => {
        const hasRun = test.status === 'failed' && test.steps.length > 0;
        if (hasRun && told++ < MOST_FAILURES) this.tell({ turn, findings: failuresOf(test).map(write) });
      });
      if (request.isCancelled()) return undefined;
      const problems = result.problems.filter(({ code }) => code !== 'no-tests');
      const failures = [...groupBy(foldedFailures(result), ({ file }) => file).values()].flatMap(firstFailures);
      const { passed, failed, skipped, todo } = result.summary;
      const errors = problems.filter(isError).length;
      return {
        findings: [...problems.map((problem) => writer.problem(problem)), ...failures.map(write)],
        tally: { passed, failed, skipped, todo, errors },
        isWhole: errors === 0 && passed + failed + todo > 0 && !result.tests.some(wasCutShort),
        read: [...new Set(Object.values(result.dependencies).flat())],
      };
    });
  }

  cover(turn: number, suites: readonly string[]): Promise<Covered | undefined> {
    return this.during('changes', turn, async (request) => {
      const { coverage = [], problems } = await this.tests.cover(suites, request);
      if (request.isCancelled()) return undefined;
      const writer = new FindingWriter(request.files, suites[0]);
      return {
        shortfalls: problems.filter(isShortfall).map((problem) => writer.problem(problem)),
        unused: unusedRules(coverage, request.files).map((place) => writer.unusedRule(place)),
      };
    });
  }

  /** `paths` are suites, or places in them. No result is reused. */
  runAfresh(turn: number, paths: readonly string[]): Promise<Verdict | undefined> {
    return this.during('commands', turn, async (request) => {
      this.tests.forgetResults();
      const result = await this.tests.run(paths, request);
      if (result.tests.length === 0) refuseIfAny(result.problems.filter(isError));
      return { text: verdictText(result), hasFailed: result.exitCode !== 0 };
    });
  }

  /** The new text of the spec. */
  accept(turn: number, path: string, line: number): Promise<string | undefined> {
    return this.during('commands', turn, (request) => this.tests.accept(path, line, request));
  }

  explain(turn: number, path: string, line: number): Promise<{ title: string; text: string } | undefined> {
    return this.during('commands', turn, async (request) => {
      const result = this.tests.explain(path, line, request);
      return { title: printable(result.at?.test.name ?? 'Why'), text: blocksText(prettyStepWhy(result, plain)) };
    });
  }

  private async during<Result>(
    kind: 'changes' | 'commands',
    turn: number,
    work: (request: LiveRequest) => Promise<Result | undefined>,
  ): Promise<Result | undefined> {
    const { folder, texts, [kind]: cell } = this.setup;
    const turns = new Turns(cell);
    if (turns.isOver(turn)) return undefined;
    const result = await work({
      files: withTexts(new DiskFiles(folder), texts),
      isCancelled: () => turns.isOver(turn),
    });
    return turns.isOver(turn) ? undefined : result;
  }
}

/** Of one file. The first that is left out stands for the rest. */
function firstFailures(failures: readonly Failure[]): readonly Failure[] {
  if (failures.length <= MOST_FAILURES + 1) return failures;
  const { file, line, test } = failures[MOST_FAILURES];
  const rest = counted(failures.length - MOST_FAILURES - 1, 'later failure');
  const message = `This fails too, and ${rest} of this file are not shown. Run km-test to see them all.`;
  return [...failures.slice(0, MOST_FAILURES), { kind: 'error', message, file, line, test }];
}

function wasCutShort({ error, steps }: TestResult): boolean {
  return (error !== undefined && steps.length === 0) || steps.some(({ failure }) => isLimit(failure?.error));
}

function isShortfall(problem: Problem): boolean {
  return isError(problem) && (problem.code === 'min-coverage' || problem.code === 'not-loaded');
}

function verdictText(result: RunResult): string {
  const [test, other] = result.tests;
  if (other) return runTally(result);
  const reason = failuresOf(test).at(0)?.message ?? test.reason ?? result.problems.find(isError)?.message;
  return printable(`${test.name}: ${test.status}.${reason ? ` ${reason}` : ''}`);
}
