import { isUnchecked } from '../../features/run/checks/unchecked.ts';
import type { StepFailure, StepResult, TestResult } from '../../features/run/results.ts';
import type { Problem } from '../../km/index.ts';
import { failuresOf } from '../failures.ts';
import type { RunReport } from '../output.ts';
import { messageWithFix, placeText } from '../wording.ts';
import { problemJson } from './writer.ts';

export function jsonRun({ summary, tests, problems, updates, coverageSummary }: RunReport): object {
  return {
    summary,
    tests: tests.map(testJson),
    problems: [...problems, ...uncheckedIn(tests, problems)].map(problemJson),
    updates: updates.length === 0 ? undefined : updates.map((update) => ({ ...update, diff: undefined })),
    coverage: coverageSummary && { rules: coverageSummary.rules, covered: coverageSummary.covered },
  };
}

/** What failed for checking nothing is listed among the problems too, where a program can find it by its code. */
function uncheckedIn(tests: readonly TestResult[], problems: readonly Problem[]): Problem[] {
  const keyOf = (problem: Problem): string => `${problem.code} ${placeText(problem)}`;
  const listed = new Set(problems.map(keyOf));
  const errors = tests.flatMap((test) => (test.status === 'failed' ? failuresOf(test) : [])).map(({ error }) => error);
  const byKey = new Map(errors.filter(isUnchecked).map((error) => [keyOf(error), error]));
  return [...byKey].flatMap(([key, error]) => (listed.has(key) ? [] : error));
}

function testJson({ file, line, name, status, reason, todoPassed, error, steps }: TestResult): object {
  return { file, line, name, status, reason, todoPassed, error: error && errorText(error), steps: steps.map(stepJson) };
}

function stepJson({ line, query, status, expected, actual, failure }: StepResult): object {
  return { line, query, status, ...(failure ? failureJson(failure) : { expected, actual }) };
}

export function failureJson({ message, expected, actual, error, sources, why }: StepFailure): object {
  return {
    message,
    expected,
    actual,
    error: error && errorText(error),
    sources: sources?.map(({ file, line, role, rule }) => ({ file, line, role, rule })),
    why,
  };
}

/** Starts with the error's code, and has a line for each place that takes part. */
function errorText(error: Problem): string {
  const at = (place: string): string => place && ` (${place})`;
  return [
    `${error.code}: ${messageWithFix(error)}${at(placeText(error))}`,
    ...(error.related ?? []).map((each) => `${each.note}${at(placeText(each))}`),
  ].join('\n');
}
