import { groupBy } from '../common/collections.ts';
import { counted } from '../common/text.ts';
import type { RunResult, StepFailure, TestResult } from '../features/run/index.ts';
import type { Problem } from '../km/index.ts';
import { placeText } from './wording.ts';

export const todoPassedNote = 'This test passes now, so its todo mark can go.';

/** One thing that went wrong in a test: a step, or whatever kept its steps from running. */
export interface Failure extends StepFailure {
  readonly file: string;
  readonly line: number;
  readonly test: string;
  readonly query?: string;
  /** The error that kept it from running, if that is shown elsewhere. */
  readonly cause?: Problem;
}

export function failuresOf({ file, line, name: test, error, steps }: TestResult): Failure[] {
  const failures = steps.flatMap(({ line, query, failure }): Failure[] =>
    failure ? [{ ...failure, file, line, test, query }] : [],
  );
  return error ? [{ kind: 'error', message: error.message, error, file, line, test }, ...failures] : failures;
}

/**
 * The failures that fail a run, for people. The tests of a file that one cause kept from running come as one,
 * and only point to a cause that is shown among the problems.
 */
export function foldedFailures({ tests, problems }: RunResult): Failure[] {
  const failures = tests.filter(({ status }) => status === 'failed').flatMap(failuresOf);
  const groups = groupBy(failures, (each) => (each.query === undefined ? `${each.file}\n${each.message}` : each));
  const shown = new Set(problems.map(placeText));
  return [...groups.values()].map(([first, ...rest]) => {
    const test = rest.length === 0 ? first.test : `${first.test}, and ${counted(rest.length, 'other test')}`;
    const cause = first.query === undefined ? first.error : undefined;
    if (cause?.file === undefined || !shown.has(placeText(cause))) return { ...first, test };
    return { ...first, test, error: undefined, cause, message: notRunText(cause) };
  });
}

/** For a test that an error kept from running, where the error itself is shown elsewhere. */
export function notRunText(error: Problem): string {
  return `Not run, because of the error ${error.file === undefined ? 'above' : `at ${placeText(error)}`}.`;
}
