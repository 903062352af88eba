import { counted } from '../../common/text.ts';
import type { ShardFlags } from '../../features/merge/index.ts';
import { type MutateProgress, updateGenerated } from '../../features/mutate/index.ts';
import { type RunOptions, type RunResult, runSpecs, Sessions } from '../../features/run/index.ts';
import { runInputs } from '../../features/watch/index.ts';
import { lcovText } from '../../report/coverage/lcov-text.ts';
import { regeneratedLines } from '../../report/regenerated-text.ts';
import { runReporters } from '../../report/reporters.ts';
import { printable } from '../../report/terminal.ts';
import { defineCommand, UsageError } from '../command.ts';
import { openReporters } from '../open-reporters.ts';
import {
  defaultKbOption,
  lcovOption,
  limitOptions,
  minCoverageOption,
  pathsPositional,
  type ReporterChoice,
  reporterOption,
  seedOption,
  shareOptions,
  strictOption,
  valueOption,
} from '../options.ts';
import { repeatOnChange } from '../repeat-on-change.ts';
import { fileOutput } from '../report-files.ts';
import { lcovTargets } from '../report-targets.ts';
import { shardOrigin } from '../shard-origin.ts';
import { clearProgress, showProblems, showProgress, streamOutput } from '../standard-streams.ts';
import { updatePrompt } from '../update-prompt.ts';

export interface Reporting {
  readonly reporters?: readonly ReporterChoice[];
  readonly lcov?: string;
}

export const runFlags = {
  update: { type: 'boolean', alias: 'u', describe: 'Write the actual answer over each wrong or missing one' },
  interactive: { type: 'boolean', describe: 'With --update: show each change, and ask' },
  watch: { type: 'boolean', describe: 'Run again whatever a saved file affects' },
  grep: valueOption('Run only the tests whose name holds this text', String),
  bail: { type: 'boolean', describe: 'Stop at the first failed test' },
  strict: strictOption,
  kb: defaultKbOption,
  reporter: reporterOption(runReporters),
  ...shareOptions,
  ...limitOptions('test'),
  seed: seedOption,
  coverage: { type: 'boolean', describe: 'Show which rules and branches the tests use' },
  lcov: lcovOption,
  'min-coverage': minCoverageOption,
} as const;

export const runCommand = defineCommand({
  usage: '$0 [paths..]',
  summary: 'Run specs and .km suites',

  options: (parser) =>
    parser
      .positional('paths', pathsPositional)
      .options(runFlags)
      .example([
        ['$0', 'Run everything in specs/'],
        ['$0 specs/car.spec.yaml --grep engine', 'Run some tests of one spec'],
        ['$0 --update', 'Record the answers of new queries'],
        ['$0 --reporter junit=report.xml', 'Write a JUnit file as well'],
      ])
      .epilogue('Exit status: 0 if all passed, 1 if something failed, 2 if km-test could not do what was asked.'),

  async run(args) {
    if (args.interactive && !args.update) throw new UsageError('--interactive works only with --update.');
    const { kb, grep, bail, strict, jobs, shard, timeout, seed, coverage, 'max-steps': maxSteps } = args;
    const paths = [args.paths ?? [], args['--'] ?? []].flat().map(String);
    const prompt = args.interactive ? updatePrompt() : undefined;
    const [update, minCoverage] = [prompt?.ask ?? args.update, args['min-coverage']];
    const options = { kb, grep, bail, strict, jobs, shard, timeout, maxSteps, seed, update, coverage, minCoverage };
    const reporting = { reporters: args.reporter, lcov: args.lcov };
    try {
      return args.watch
        ? await watch(paths, options, reporting)
        : (await runAndReport(paths, options, reporting)).exitCode;
    } finally {
      prompt?.close();
    }
  },
});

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
  if (update === true && !sessions && grep === undefined && shard === undefined) await regenerate(paths, options);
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
  await reporters.end({ ...report, origin });
  if (report.exitCode === 2) reporters.explainRefusal(report.problems);
  return report;
}

function flagsOf({ grep, seed, strict, timeout, maxSteps, coverage, minCoverage }: RunOptions): ShardFlags {
  const switches = { strict: strict || undefined, coverage: coverage || undefined };
  return { grep, seed, timeout, 'max-steps': maxSteps, 'min-coverage': minCoverage, ...switches };
}

function watch(paths: readonly string[], options: RunOptions, reporting: Reporting): Promise<never> {
  const stderr = streamOutput(process.stderr);
  const sessions = new Sessions({ staysWarm: true });
  return repeatOnChange(
    () => runInputs(paths, options, process.cwd()),
    async () => {
      const { dependencies, summary } = await runAndReport(paths, { ...options, sessions }, reporting);
      const { reused = 0, tests, skipped } = summary;
      const note = `Ran ${counted(tests - skipped - reused, 'test')}, and reused ${reused} that no change has touched.`;
      stderr.write(`${stderr.style.dim(note)}\n`);
      return Object.values(dependencies).flat();
    },
  );
}
