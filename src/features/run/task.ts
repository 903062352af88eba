import type { Origin } from '../../kb/files/kb-files.ts';
import type { Problem } from '../../km/index.ts';
import type { KmText, Recording, StepTest, TestHead } from '../../spec/index.ts';
import type { SuiteTest } from '../../spec/km-suite.ts';
import type { CommentUse } from './checks/allowances.ts';
import type { RunOptions } from './options.ts';
import type { RuleHits, StepFailure, TestResult, Update } from './results.ts';

// What passes between the thread that plans a run and whichever thread runs a test. All of it is plain data.

/** For one test. */
export type Limits = Pick<RunOptions, 'timeout' | 'maxSteps'>;

/** The state that each test of a suite starts from. */
export interface Fixture {
  readonly file: string;
  /** Absolute paths. */
  readonly kb: readonly string[];
  /** Its spec names no KB, and was given none. */
  readonly lacksKb: boolean;
  readonly setup?: KmText;
  /** With a setup: the KM text of the tests, which shows the names that the setup brings in for them. */
  readonly testText?: string;
  /** Those of its project. */
  readonly limits: Limits;
  /** The first and the last of the suites that name this same KB. */
  readonly firstUser: number;
  readonly lastUser: number;
}

/** Its limits take the place of the fixtures'. */
export interface RunSettings
  extends Limits,
    Pick<RunOptions, 'bail' | 'seed' | 'coverage' | 'recordAnswers' | 'gathersGraphs'> {
  readonly cwd: string;
  readonly update?: boolean;
  /** No time is spent on why a test failed. */
  readonly wantsOnlyStatus?: boolean;
  /** One for each suite. */
  readonly fixtures: readonly Fixture[];
}

export interface WorkerSetup {
  readonly settings: RunSettings;
  /** Of the files that the KBs are read from. */
  readonly origin: Origin;
}

export type Work =
  | { readonly kind: 'steps'; readonly test: StepTest }
  /** Runs no test, and so gives only what the loaded KB holds: its test cases, and under `coverage` its rules. */
  | { readonly kind: 'load' }
  | { readonly kind: 'test-case'; readonly test: TestHead }
  /** The tests of a `.km` suite build on each other. All run, up to the last one that is wanted. */
  | {
      readonly kind: 'km-suite';
      readonly text: string;
      /** The text as it has been read. Terms cannot go to another thread, which reads the text again. */
      readonly tests?: readonly SuiteTest[];
      readonly wanted: readonly (TestHead & { index: number })[];
    };

export interface Task {
  readonly suite: number;
  readonly work: Work;
  /** The first task of a suite also reports on its fixture. */
  readonly isFirst: boolean;
}

/** An answer that would make a step pass. Until it is written, the step has this failure. */
export interface Mend extends Pick<Update, 'before' | 'after' | 'diff'> {
  readonly step: number;
  readonly recording: Recording;
  readonly failure: StepFailure;
}

/** A frame that has a test case, and the file that holds its forms. */
export interface TestCase {
  readonly name: string;
  readonly file?: string;
}

export interface TaskResult {
  readonly tests: readonly TestResult[];
  readonly problems?: readonly Problem[];
  /** For the one test of the task. Its result stands as if all of these were written. */
  readonly mends?: readonly Mend[];
  readonly testCases?: readonly TestCase[];
  readonly comments?: CommentUse;
  /** The tests did not run: these are their results from before an edit that cannot touch them. */
  readonly isReused?: boolean;
  /** The absolute paths of files that `load-kb` read, or looked for. */
  readonly filesRead?: readonly string[];
  /** Under `coverage`: rules that count, with no hits, and the key of a rule or branch for each test that used it. */
  readonly rules?: readonly RuleHits[];
  readonly used?: readonly string[];
}

export function withoutTerms(work: Work): Work {
  return work.kind === 'km-suite' ? { ...work, tests: undefined } : work;
}

export function testsOf(work: Work): readonly TestHead[] {
  if (work.kind === 'km-suite') return work.wanted;
  return 'test' in work ? [work.test] : [];
}
