import { existsSync } from 'node:fs';
import { coverageTotals } from '../../features/run/coverage-totals.ts';
import { type RunResult, runSpecs } from '../../features/run/index.ts';
import type { RunOptions } from '../../features/run/options.ts';
import { coverageTable } from '../../report/coverage/coverage-table.ts';
import { lcovText } from '../../report/coverage/lcov-text.ts';
import {
  type Output,
  type PageReporterName,
  pageReporters,
  type RunReport,
  type RunReporter,
} from '../../report/output.ts';
import { runReporters } from '../../report/run-reporters.ts';
import { UsageError } from '../command.ts';
import { misspeltCommand } from '../misspelt-command.ts';
import type { ReporterChoice } from '../options.ts';
import { explainRefusal, fileOutput, type OpenOutput, openOutputsFor } from '../reporters.ts';
import { clearProgress, showProgress } from '../standard-streams.ts';

export interface Reporting {
  readonly reporters?: readonly ReporterChoice<PageReporterName>[];
  readonly lcov?: string;
  readonly minCoverage?: number;
}

function wantsCoverage({ coverage }: RunOptions, { lcov }: Reporting): boolean {
  return coverage === true || lcov !== undefined;
}

export async function runAndReport(
  paths: readonly string[],
  options: RunOptions,
  reporting: Reporting,
): Promise<RunReport> {
  refuseMisspeltCommand(paths);
  const lcovTargets = reporting.lcov === undefined ? [] : [{ file: reporting.lcov, flag: '--lcov' }];
  const outputs = await openOutputsFor<PageReporterName>(
    pageReporters,
    reporting.reporters,
    { suites: paths, kb: options.kb },
    lcovTargets,
  );
  const reporters = await Promise.all(outputs.map(reporterFor));
  const lcov = reporting.lcov === undefined ? undefined : fileOutput(reporting.lcov);
  const count = { planned: 0, done: 0, failed: 0 };

  showProgress('Loading…');
  const result = await runSpecs(paths, {
    ...options,
    coverage: wantsCoverage(options, reporting),
    minCoverage: reporting.minCoverage,
    needsRules: lcov !== undefined,
    recordAnswers: outputs.some(({ name }) => name === 'json'),
    gathersGraphs: outputs.some(({ name }) => name === 'html'),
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

  const report = withCoverage(result, lcov);
  for (const reporter of reporters) reporter.end(report);
  if (report.exitCode === 2) explainRefusal(outputs, report.problems);
  return report;
}

async function reporterFor({ name, output }: OpenOutput<PageReporterName>): Promise<RunReporter> {
  if (name !== 'html') return runReporters[name](output);
  const { writeHtmlRun } = await import('../../report/html/run.ts');
  return { end: (report) => writeHtmlRun(report, output) };
}

/** Adds the table of coverage to a run's result, and writes it as lcov. */
function withCoverage(result: RunResult, lcov: Output | undefined): RunReport {
  const { coverage, exitCode, tests } = result;
  if (coverage === undefined || (exitCode === 2 && tests.length === 0)) return result;
  lcov?.write(lcovText(coverage));
  return { ...result, coverageSummary: { ...coverageTotals(coverage), table: coverageTable(coverage) } };
}

/** A first word that is no command is taken for a path. */
function refuseMisspeltCommand([first]: readonly string[]): void {
  const slip = first !== undefined && !existsSync(first) && misspeltCommand(first);
  if (slip) throw new UsageError(slip);
}
