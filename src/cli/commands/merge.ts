import { mergedMutation, mergedRun, readReports, type ShardReports } from '../../features/merge/index.ts';
import type { MutateResult } from '../../features/mutate/index.ts';
import { lcovText } from '../../report/coverage/lcov-text.ts';
import { mutateReporters, runReporters } from '../../report/reporters.ts';
import type { RunReport } from '../../report/run-text.ts';
import { defineCommand, type ExitStatus, UsageError } from '../command.ts';
import { openProject } from '../kb-argument.ts';
import { openReporters } from '../open-reporters.ts';
import {
  lcovOption,
  minCoverageOption,
  minScoreOption,
  type ReporterChoice,
  reporterOption,
  strictOption,
} from '../options.ts';
import { fileOutput } from '../report-files.ts';
import { lcovTargets } from '../report-targets.ts';
import type { Reporting } from '../run-and-report.ts';
import { textAsRead } from '../shard-origin.ts';

interface RunGates {
  readonly minCoverage?: number;
  readonly strict?: boolean;
}

export const mergeCommand = defineCommand({
  usage: 'merge <reports..>',
  summary: 'Join the JSON reports of all the shards into one, and hold it to the minimums',

  options: (parser) =>
    parser
      .positional('reports', {
        type: 'string',
        array: true,
        demandOption: true,
        describe: 'JSON reports of runs and of mutate, or folders of them',
      })
      .options({
        reporter: reporterOption(runReporters),
        lcov: lcovOption,
        'min-coverage': minCoverageOption,
        'min-score': minScoreOption,
        strict: strictOption,
      })
      .example([
        ['$0 --shard 1/2 --min-coverage 0 --reporter json=reports/1.json', 'On each machine, with its own number'],
        ['$0 merge reports --min-coverage 80', 'Then, on one'],
      ])
      .epilogue(
        'Exit status: 0 if all passed, 1 if a test failed or a minimum is not met, 2 if a shard is missing or unfit.',
      ),

  async run({ reports: paths, reporter: reporters, lcov, strict, 'min-coverage': minCoverage, 'min-score': minScore }) {
    const reports = readReports(paths, process.cwd());
    const hasMutants = reports.mutations.length > 0;
    if (hasMutants && reports.runs.length === 0 && !minCoverage && lcov === undefined) {
      return (await reportMutation(reports, mergedMutation(reports, minScore), reporters)).exitCode;
    }
    const mutation = hasMutants || minScore ? mergedMutation(reports, minScore) : undefined;
    const run = await mergeAndReport(reports, { minCoverage, strict }, { reporters, lcov }, mutation);
    return Math.max(run.exitCode, mutation?.exitCode ?? 0) as ExitStatus;
  },
});

/** Merges the reports of the tests. A `mutation` is shown with them. */
export async function mergeAndReport(
  reports: ShardReports,
  gates: RunGates,
  { reporters: choices, lcov: lcovFile }: Reporting,
  mutation?: MutateResult,
): Promise<RunReport> {
  const project = openProject();
  const reporters = openReporters(runReporters, choices, { reports: reports.paths }, lcovTargets(lcovFile));
  const lcov = lcovFile === undefined ? undefined : fileOutput(lcovFile);
  const listeners = { onProblem: reporters.problem, onTest: reporters.test };
  const result = mergedRun(reports, { ...gates, ...listeners, cwd: process.cwd(), project, needsRules: Boolean(lcov) });
  if (result.coverage) lcov?.write(lcovText(result.coverage));
  const textOf = (file: string): string | undefined => textAsRead(reports.runs[0].shard, file);
  // A file that cannot be read is reported once.
  const shown = reports.problems.length > 0 ? undefined : mutation;
  await reporters.end({ ...result, textOf, mutation: shown });
  const refusals = [result, shown].flatMap((each) => (each?.exitCode === 2 ? each.problems : []));
  if (refusals.length > 0) reporters.explainRefusal(refusals);
  return result;
}

export async function reportMutation(
  { paths }: ShardReports,
  result: MutateResult,
  choices: readonly ReporterChoice[] = [],
): Promise<MutateResult> {
  const unfit = choices.find(({ name }) => !Object.hasOwn(mutateReporters, name));
  if (unfit) {
    const names = Object.keys(mutateReporters).join(', ');
    throw new UsageError(`These are reports of mutate, which has no reporter "${unfit.name}". Use ${names}.`);
  }
  const reporters = openReporters(mutateReporters, choices, { reports: paths });
  await reporters.end(result);
  if (result.exitCode === 2) reporters.explainRefusal(result.problems);
  return result;
}
