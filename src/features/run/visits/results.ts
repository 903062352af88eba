import type { WhyResult } from '../../explain/index.ts';
import type { StepResult, TestResult } from '../results.ts';

// Everything here is plain data.

/** The step that a place means. */
export interface VisitedStep extends Pick<StepResult, 'line' | 'query'> {
  /** How its test ran, with no heed to a mark. It has no result for this step if an earlier one ended it. */
  readonly test: TestResult;
  readonly mark?: 'skip' | 'todo';
  /** Among the test's steps, from 0. */
  readonly index: number;
  readonly count: number;
}

/** What `km-test why FILE:LINE` found. Its `forms` are the test's steps up to that one. */
export interface StepWhy extends WhyResult {
  /** Both are absent if the test could not be started. */
  readonly at?: VisitedStep;
  readonly step?: StepResult;
}
