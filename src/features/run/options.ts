import type { KbFiles } from '../../kb/files/kb-files.ts';
import type { Problem } from '../../km/index.ts';
import type { Shard } from '../../threads/shard.ts';
import type { TestResult, Update } from './results.ts';
import type { Sessions } from './sessions/sessions.ts';

/** In seconds. */
export const DEFAULT_TIMEOUT = 30;

export type UpdateChoice = 'accept' | 'skip' | 'accept-all' | 'quit';

export interface RunOptions {
  /** What relative paths, given and reported, are relative to. Default: the process's working directory. */
  readonly cwd?: string;
  /** Files, folders or globs for the specs and `.km` suites that name no KB. They take the place of the project file's KB. */
  readonly kb?: readonly string[];
  /** Runs only the tests whose name contains this text. */
  readonly grep?: string;
  /** @internal Runs only the tests for which this is true, as `grep` does. `suite` is the absolute path of the test's spec or suite. */
  readonly picks?: (test: Pick<TestResult, 'name' | 'line'>, suite: string) => boolean;
  /** Stops after the first failed test. */
  readonly bail?: boolean;
  /** Makes an error of each warning. */
  readonly strict?: boolean;
  /** Threads to run tests on. Default: one, and more once the work has shown that it repays their start-up. */
  readonly jobs?: number;
  readonly shard?: Shard;
  /** Seconds for one test. Default: the project file's, or else 30. */
  readonly timeout?: number;
  /** Evaluation steps for one test. Default: the project file's. */
  readonly maxSteps?: number;
  /** Varies the cases that claims are put to. Default: 1. */
  readonly seed?: number;
  readonly coverage?: boolean;
  /** @internal Refuses a run whose KBs have no rule, as an lcov file cannot be empty. */
  readonly needsRules?: boolean;
  /** Fails the run if the tests use less than this percentage of the rules. Default, for all the tests: the project file's. */
  readonly minCoverage?: number;
  /** Gives `expected` and `actual` for steps that passed, too. */
  readonly recordAnswers?: boolean;
  /** Writes the actual answer over each wrong or missing one. A function is asked about each in turn. */
  readonly update?: boolean | ((proposal: Update) => Promise<UpdateChoice>);
  /** @internal Gives each failed step the instances that it involved. */
  readonly gathersGraphs?: boolean;
  /** @internal What the KBs are read from, in the place of the disk. A text that it holds in memory may be a spec's too. */
  readonly files?: KbFiles;
  /** @internal Sessions that stay warm from one run to the next. They serve only the main thread. */
  readonly sessions?: Sessions;
  /** @internal Asked after each test. True ends the run there, as `bail` does. */
  readonly isCancelled?: () => boolean;
  /** @internal Claims take seconds, and so wait until the other tests have been reported. */
  readonly runsClaimsLast?: boolean;
  /** @internal Called with the absolute path of each spec that `update` has just written. */
  readonly onWrite?: (path: string) => void;
  /** Called once, before any test runs. */
  readonly onStart?: (plan: { readonly files: number; readonly tests: number }) => void;
  /** Called as soon as all earlier tests have been reported. */
  readonly onTest?: (test: TestResult) => void;
  /** Called ahead of the tests that the problem affects. */
  readonly onProblem?: (problem: Problem) => void;
}

/** @internal True if some tests of the run's suites may be left out, in every shard. */
export function isFiltered({ grep, picks }: RunOptions): boolean {
  return Boolean(grep) || picks !== undefined;
}
