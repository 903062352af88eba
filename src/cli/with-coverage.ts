import { coveragePercent, coverageTable, coverageTotals, lcovText } from '../coverage/index.ts';
import type { Problem } from '../km/index.ts';
import type { Output, RunReport } from '../report/output.ts';
import type { RunResult } from '../run/index.ts';

/** Adds coverage to a run's result, writes it as lcov, and fails the run if it is under the minimum. */
export function withCoverage(result: RunResult, minimum = 0, lcov?: Output): RunReport {
  const { coverage, exitCode, tests } = result;
  if (coverage === undefined || (exitCode === 2 && tests.length === 0)) return result;
  lcov?.write(lcovText(coverage));
  const totals = coverageTotals(coverage);
  const report = { ...result, coverageSummary: { ...totals, table: coverageTable(coverage) } };
  if (totals.rules === 0 || (100 * totals.covered) / totals.rules >= minimum) return report;

  const problem: Problem = {
    severity: 'error',
    code: 'min-coverage',
    message: `The tests use ${totals.covered} of ${totals.rules} rules (${coveragePercent(totals)}%), and the minimum is ${minimum}%.`,
    fix: 'Add tests that use the rules on the uncovered lines.',
  };
  return { ...report, problems: [...result.problems, problem], exitCode: exitCode || 1 };
}
