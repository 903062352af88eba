import type { Problem } from '../km/index.ts';
import { coveragePercent, coverageTotals } from './coverage-totals.ts';
import type { RunOptions } from './options.ts';
import type { RunResult } from './results.ts';

/** Fails a run whose tests use too few of the rules. */
export function holdToMinimum(result: RunResult, { minCoverage, onProblem }: RunOptions): RunResult {
  const { coverage, exitCode, tests } = result;
  const neverStarted = exitCode === 2 && tests.length === 0;
  if (minCoverage === undefined || coverage === undefined || neverStarted) return result;
  const totals = coverageTotals(coverage);
  if (totals.rules === 0 || (100 * totals.covered) / totals.rules >= minCoverage) return result;

  const problem: Problem = {
    severity: 'error',
    code: 'min-coverage',
    message: `The tests use ${totals.covered} of ${totals.rules} rules (${coveragePercent(totals)}%), and the minimum is ${minCoverage}%.`,
    fix: 'Add tests that use the rules on the uncovered lines.',
  };
  onProblem?.(problem);
  return { ...result, problems: [...result.problems, problem], exitCode: exitCode || 1 };
}

/** For a shard of a project that has a minimum. Its pipeline may have no whole run, and must not seem to check it. */
export const MINIMUM_UNCHECKED: Problem = {
  severity: 'warning',
  code: 'min-coverage',
  message: "The project's min-coverage was not checked, because a shard runs only some of the tests.",
  fix: 'Check it in a run of all the tests.',
};
