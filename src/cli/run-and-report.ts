import type { ShardFlags } from '../features/merge/index.ts';
import { type MutateProgress, updateGenerated } from '../features/mutate/index.ts';
import { placeIn, type RunOptions, type RunResult, runSpecs } from '../features/run/index.ts';
import { lcovText } from '../report/coverage/lcov-text.ts';
import { regeneratedLines } from '../report/regenerated-text.ts';
import { runReporters } from '../report/reporters.ts';
import { printable } from '../report/terminal.ts';
import { openReporters } from './open-reporters.ts';
import type { ReporterChoice } from './options.ts';
import { fileOutput } from './report-files.ts';
import { lcovTargets } from './report-targets.ts';
import { shardOrigin } from './shard-origin.ts';
import { clearProgress, showProblems, showProgress } from './standard-streams.ts';

export interface Reporting {
  readonly reporters?: readonly ReporterChoice[];
  readonly lcov?: string;
  /** The report is to say how many tests a filter left out. */
  readonly isFiltered?: boolean;
}

/** Only new tests can mend a generated spec whose boundaries have moved, so that comes ahead of the run. */
async function regenerate(paths: readonly string[], { kb, jobs, timeout, maxSteps }: RunOptions): Promise<void> {
  showProgress('Loading…');
  const onProgress = ({ done, mutants }: MutateProgress): void =>
    showProgress(`Writing new tests: ${done}/${mutants} mutants`);
  const { specs, problems } = await updateGenerated(paths, { kb, jobs, timeout, maxSteps, onProgress });
  clearProgress();
  if (specs.length > 0) showProblems(problems, regeneratedLines(specs).map(printable));
}

export async function runAndReport(
  paths: readonly string[],
  options: RunOptions,
  reporting: Reporting,
): Promise<RunResult> {
  const inputs = { suites: paths, kb: options.kb };
  const reporters = openReporters(runReporters, reporting.reporters, inputs, lcovTargets(reporting.lcov));
  const lcov = reporting.lcov === undefined ? undefined : fileOutput(reporting.lcov);
  const count = { planned: 0, done: 0, failed: 0 };

  const { update, sessions, grep, shard } = options;
  const isWhole = grep === undefined && shard === undefined && !paths.some((path) => placeIn(path, process.cwd()));
  if (update === true && !sessions && isWhole) await regenerate(paths, options);
  showProgress('Loading…');
  const coverage = options.coverage === true || lcov !== undefined;
  const origin =
    shard && reporters.has('json') ? shardOrigin(shard, inputs, flagsOf({ ...options, coverage })) : undefined;
  const result = await runSpecs(paths, {
    ...options,
    coverage,
    needsRules: lcov !== undefined,
    recordAnswers: reporters.has('json'),
    gathersGraphs: reporters.has('html') || origin !== undefined,
    onStart({ tests }) {
      count.planned = tests;
    },
    onProblem: (problem) => reporters.problem(problem),
    onTest(test) {
      reporters.test(test);
      count.done++;
      if (test.status === 'failed') count.failed++;
      showProgress(`${count.done}/${Math.max(count.done, count.planned)} tests, ${count.failed} failed: ${test.file}`);
    },
  });
  clearProgress();

  // A run that was refused has measured nothing.
  const report = result.exitCode === 2 && result.tests.length === 0 ? { ...result, coverage: undefined } : result;
  if (report.coverage) lcov?.write(lcovText(report.coverage));
  await reporters.end({ ...report, origin, isFiltered: reporting.isFiltered });
  if (report.exitCode === 2) reporters.explainRefusal(report.problems);
  return report;
}

function flagsOf({ grep, seed, strict, timeout, maxSteps, coverage, minCoverage }: RunOptions): ShardFlags {
  const switches = { strict: strict || undefined, coverage: coverage || undefined };
  return { grep, seed, timeout, 'max-steps': maxSteps, 'min-coverage': minCoverage, ...switches };
}
