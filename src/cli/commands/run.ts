import { runReporters } from '../../report/reporters.ts';
import { defineCommand, UsageError } from '../command.ts';
import {
  defaultKbOption,
  lcovOption,
  limitOptions,
  minCoverageOption,
  pathsPositional,
  reporterOption,
  seedOption,
  shareOptions,
  strictOption,
  valueOption,
} from '../options.ts';
import { runAndReport } from '../run-and-report.ts';
import { updatePrompt } from '../update-prompt.ts';
import { repeatOnChange } from '../watch/repeat-on-change.ts';
import { WatchedTests } from '../watch/watched-tests.ts';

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
      .positional('paths', { ...pathsPositional, describe: 'Specs, suites, folders of them, or FILE:LINE' })
      .options(runFlags)
      .example([
        ['$0', 'Run everything in specs/'],
        ['$0 specs/car.spec.yaml --grep engine', 'Run some tests of one spec'],
        ['$0 specs/car.spec.yaml:12', 'Run the test at that line'],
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
        ? await repeatOnChange(new WatchedTests(paths, options, reporting, prompt))
        : (await runAndReport(paths, options, reporting)).exitCode;
    } finally {
      prompt?.close();
    }
  },
});
