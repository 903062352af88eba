import type { RunReport } from '../report/output.ts';
import { runReporters } from '../report/run-reporters.ts';
import { runSpecs } from '../run/index.ts';
import type { RunOptions } from '../run/options.ts';
import type { ReporterChoice } from './options.ts';
import { clearProgress, showProgress } from './progress.ts';
import { explainRefusal, fileOutput, openOutputs } from './reporters.ts';
import { withCoverage } from './with-coverage.ts';

export interface Reporting {
  readonly reporters?: readonly ReporterChoice[];
  readonly lcov?: string;
  readonly minCoverage?: number;
}

export function wantsCoverage({ coverage }: RunOptions, { lcov, minCoverage }: Reporting): boolean {
  return coverage === true || lcov !== undefined || minCoverage !== undefined;
}

export async function runAndReport(
  paths: readonly string[],
  options: RunOptions,
  reporting: Reporting,
): Promise<RunReport> {
  const lcovTargets = reporting.lcov === undefined ? [] : [{ file: reporting.lcov, flag: '--lcov' }];
  const outputs = await openOutputs(reporting.reporters, { suites: paths, kb: options.kb }, lcovTargets);
  const reporters = outputs.map(({ name, output }) => runReporters[name](output));
  const lcov = reporting.lcov === undefined ? undefined : fileOutput(reporting.lcov);
  const count = { planned: 0, done: 0, failed: 0 };

  showProgress('Loading…');
  const result = await runSpecs(paths, {
    ...options,
    coverage: wantsCoverage(options, reporting),
    recordAnswers: outputs.some(({ name }) => name === 'json'),
    onStart({ tests }) {
      count.planned = tests;
    },
    onProblem(problem) {
      for (const reporter of reporters) reporter.problem?.(problem);
    },
    onTest(test) {
      for (const reporter of reporters) reporter.test?.(test);
      count.done++;
      if (test.status === 'failed') count.failed++;
      showProgress(`${count.done}/${Math.max(count.done, count.planned)} tests, ${count.failed} failed: ${test.file}`);
    },
  });
  clearProgress();

  const report = withCoverage(result, reporting.minCoverage, lcov);
  for (const problem of report.problems.slice(result.problems.length)) {
    for (const reporter of reporters) reporter.problem?.(problem);
  }
  for (const reporter of reporters) reporter.end(report);
  if (report.exitCode === 2) explainRefusal(outputs, report.problems);
  return report;
}
