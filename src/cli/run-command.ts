import { DEFAULT_TIMEOUT, type RunOptions } from '../run/options.ts';
import { defineCommand, type ExitStatus, UsageError } from './command.ts';
import {
  jobsOption,
  listOption,
  maxStepsOption,
  parsePercentage,
  reporterOption,
  shardOption,
  timeoutOption,
  valueOption,
} from './options.ts';

export const runFlags = {
  update: { type: 'boolean', alias: 'u', describe: 'Write the actual answer over each wrong or missing one' },
  interactive: { type: 'boolean', describe: 'With --update: show each change, and ask' },
  watch: { type: 'boolean', describe: 'Run again whatever a saved file affects' },
  grep: valueOption('Run only the tests whose name holds this text', String),
  bail: { type: 'boolean', describe: 'Stop at the first failed test' },
  kb: listOption('Load this ahead of each .km suite; repeatable'),
  reporter: reporterOption,
  jobs: jobsOption,
  shard: shardOption,
  timeout: timeoutOption(`Seconds that one test may take (default: ${DEFAULT_TIMEOUT})`),
  'max-steps': maxStepsOption('Evaluation steps that one test may take'),
  coverage: { type: 'boolean', describe: 'Show which rules the tests use' },
  lcov: valueOption('Write coverage to this file, as lcov', String),
  'min-coverage': valueOption('Fail if the tests use less than this percentage of the rules', (text) =>
    parsePercentage('--min-coverage', text),
  ),
} as const;

export const runCommand = defineCommand({
  usage: '$0 [paths..]',
  summary: 'Run specs and .km suites',

  options: (parser) =>
    parser
      .positional('paths', {
        type: 'string',
        array: true,
        describe: 'Specs, suites, or folders of them',
        defaultDescription: 'specs/, else .',
      })
      .options(runFlags)
      .example([
        ['$0', 'Run everything in specs/'],
        ['$0 specs/car.spec.yaml --grep engine', 'Run some tests of one spec'],
        ['$0 --update', 'Record the answers of new queries'],
        ['$0 --reporter junit=report.xml', 'Write a JUnit file as well'],
      ])
      .epilogue('Exit status: 0 if all passed, 1 if something failed, 2 if km-test could not do what was asked.'),

  async run(args): Promise<ExitStatus> {
    const { paths = [], kb, grep, bail, jobs, shard, timeout, update, coverage, lcov, reporter } = args;
    if (args.interactive && !update) throw new UsageError('--interactive works only with --update.');
    const { runAndReport } = await import('./run-and-report.ts');
    const options = { kb, grep, bail, jobs, shard, timeout, coverage, maxSteps: args['max-steps'] };
    const reporting = { reporters: reporter, lcov, minCoverage: args['min-coverage'] };

    const prompt = args.interactive ? (await import('./update-prompt.ts')).updatePrompt() : undefined;
    const runOptions: RunOptions = { ...options, update: prompt?.ask ?? update };
    try {
      if (!args.watch) return (await runAndReport(paths, runOptions, reporting)).exitCode;
      const { watchAndReport } = await import('./watch-and-report.ts');
      return await watchAndReport(paths, runOptions, reporting);
    } finally {
      prompt?.close();
    }
  },
});
