import type { Problem } from '../../../km/index.ts';
import type { TestHead } from '../../../spec/index.ts';
import type { StepFailure, StepResult, TestResult } from '../results.ts';
import { type TaskResult, testsOf, type Work } from '../task.ts';
import { isUnchecked } from './unchecked.ts';

export function errorFailure(error: Problem): StepFailure {
  const kind = error.code === 'needs-lisp' ? 'needs-lisp' : 'error';
  return { kind: isUnchecked(error) ? 'unchecked' : kind, message: error.message, error };
}

export function stepResult(line: number, query: string, failure: StepFailure | undefined): StepResult {
  return failure ? { line, query, status: 'failed', failure } : { line, query, status: 'passed' };
}

/** `error` is a fault of the whole test. */
export function testResult(
  file: string,
  test: TestHead,
  steps: readonly StepResult[],
  seconds: number,
  error?: Problem,
): TestResult {
  const { name, line, skip, todo } = test;
  const passed = error === undefined && steps.every(({ status }) => status === 'passed');
  const mark = skip ?? todo;
  return {
    file,
    line,
    name,
    status: skip ? 'skipped' : todo ? 'todo' : passed ? 'passed' : 'failed',
    ...(typeof mark === 'string' && { reason: mark }),
    ...(todo && !skip && passed && { todoPassed: true }),
    steps,
    ...(error && { error }),
    seconds,
  };
}

/** Fails each test of work that could not be done, be it marked `todo` or not. */
export function failAll(file: string, work: Work, error: Problem): TaskResult {
  const tests = testsOf(work).map(({ name, line }): TestResult => {
    return { file, line, name, status: 'failed', steps: [], error, seconds: 0 };
  });
  return { tests, problems: tests.length === 0 ? [error] : [] };
}
