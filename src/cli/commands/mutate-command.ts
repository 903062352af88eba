import { DEFAULT_TIMEOUT } from '../../features/run/options.ts';
import { mutateReporters } from '../../report/output.ts';
import { defineCommand } from '../command.ts';
import {
  jobsOption,
  listOption,
  maxStepsOption,
  parsePercentage,
  pathsPositional,
  reporterOptionFor,
  shardOption,
  timeoutOption,
  valueOption,
} from '../options.ts';

export const mutateCommand = defineCommand({
  usage: 'mutate [paths..]',
  summary: 'Find the edits to a KB that its specs would miss, and write the tests that catch them',

  options: (parser) =>
    parser
      .positional('paths', pathsPositional)
      .options({
        kb: listOption(
          'The KB of the specs and .km suites that name none, in place of the kb of km-test.yaml; repeatable',
        ),
        only: listOption('Edit only this file, folder or glob of the KB; repeatable'),
        base: valueOption('Edit only the forms that were edited since this git revision', String),
        save: valueOption('Add tests that kill the survivors to this spec', String),
        'min-score': valueOption('Fail if the specs kill less than this percentage of the mutants', (text) =>
          parsePercentage('--min-score', text),
        ),
        reporter: reporterOptionFor(mutateReporters.names),
        jobs: jobsOption,
        shard: shardOption,
        timeout: timeoutOption(`Seconds that one test may take (default: ${DEFAULT_TIMEOUT})`),
        'max-steps': maxStepsOption('Evaluation steps that one test may take'),
      })
      .example([
        ['$0 mutate', 'Show the edits that no test notices'],
        ['$0 mutate --save specs/rules.spec.yaml', 'Write the tests that would'],
        ['$0 mutate --base main --min-score 90', "Hold this branch's edits to a score"],
      ])
      .epilogue('Exit status: 0 whatever survived, 1 below --min-score, 2 if the specs fail already or cannot run.'),

  async run(args) {
    const { mutateAndReport } = await import('../jobs/mutate-and-report.ts');
    const { paths, kb, only, base, save, jobs, shard, timeout, 'max-steps': maxSteps, 'min-score': minScore } = args;
    const options = { paths, kb, only, base, save, minScore, jobs, shard, timeout, maxSteps };
    return (await mutateAndReport(options, args.reporter)).exitCode;
  },
});
