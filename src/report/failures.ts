import type { StepFailure, TestResult } from '../run/results.ts';
import { groupBy } from './group-by.ts';
import { counted } from './wording.ts';

export const todoPassedNote = 'This test passes now, so its todo mark can go.';

/** One thing that went wrong in a test: a step, or whatever kept its steps from running. */
export interface Failure extends StepFailure {
  readonly file: string;
  readonly line: number;
  readonly test: string;
  readonly query?: string;
}

export function failuresOf({ file, line, name: test, error, steps }: TestResult): Failure[] {
  const failures = steps.flatMap(({ line, query, failure }): Failure[] =>
    failure ? [{ ...failure, file, line, test, query }] : [],
  );
  return error ? [{ kind: 'error', message: error.message, error, file, line, test }, ...failures] : failures;
}

/** The failures that fail a run, for people: the tests of a file that one cause kept from running come as one. */
export function foldedFailures(tests: readonly TestResult[]): Failure[] {
  const failures = tests.filter(({ status }) => status === 'failed').flatMap(failuresOf);
  const groups = groupBy(failures, (each) => (each.query === undefined ? `${each.file}\n${each.message}` : each));
  return [...groups.values()].map(([first, ...rest]) =>
    rest.length === 0 ? first : { ...first, test: `${first.test}, and ${counted(rest.length, 'other test')}` },
  );
}
