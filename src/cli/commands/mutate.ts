import type { ShardFlags } from '../../features/merge/index.ts';
import { type MutateOptions, type MutateProgress, type MutateResult, mutateKb } from '../../features/mutate/index.ts';
import type { MutateReport } from '../../report/json/index.ts';
import { mutateReporters } from '../../report/reporters.ts';
import { defineCommand } from '../command.ts';
import { openReporters } from '../open-reporters.ts';
import {
  defaultKbOption,
  limitOptions,
  listOption,
  minScoreOption,
  pathsPositional,
  type ReporterChoice,
  reporterOption,
  shareOptions,
  valueOption,
} from '../options.ts';
import { startProgress } from '../progress.ts';
import { baseCommit, shardOrigin } from '../shard-origin.ts';

const BAR_WIDTH = 20;

export const mutateCommand = defineCommand({
  usage: 'mutate [paths..]',
  summary: 'Find the edits to a KB that its specs would miss, and write the tests that catch them',

  options: (parser) =>
    parser
      .positional('paths', pathsPositional)
      .options({
        kb: defaultKbOption,
        only: listOption('Edit only this file, folder or glob of the KB; repeatable'),
        base: valueOption('Edit only what was edited, or has lost a test, since this revision', String),
        save: valueOption('Add tests that kill the survivors to this spec', String),
        'min-score': minScoreOption,
        reporter: reporterOption(mutateReporters),
        ...shareOptions,
        ...limitOptions('test'),
      })
      .example([
        ['$0 mutate', 'Show the edits that no test notices'],
        ['$0 mutate --save specs/rules.spec.yaml', 'Write the tests that would'],
        ['$0 mutate --base main --min-score 90', "Hold this branch's edits to a score"],
      ])
      .epilogue('Exit status: 0 whatever survived, 1 below --min-score, 2 if the specs fail already or cannot run.'),

  async run(args) {
    const { paths, kb, only, base, save, jobs, shard, timeout, 'max-steps': maxSteps, 'min-score': minScore } = args;
    const options = { paths, kb, only, base, save, minScore, jobs, shard, timeout, maxSteps };
    return (await mutateAndReport(options, args.reporter)).exitCode;
  },
});

export async function mutateAndReport(
  options: MutateOptions,
  choices?: readonly ReporterChoice[],
): Promise<MutateResult> {
  const { paths = [], kb, shard } = options;
  const inputs = { suites: paths, kb };
  const reporters = openReporters<MutateReport>(mutateReporters, choices, inputs);
  const origin = shard && reporters.has('json') ? shardOrigin(shard, inputs, flagsOf(options)) : undefined;
  const progress = startProgress('Running the specs…');
  const onProgress = (counts: MutateProgress): void => progress.update(progressBar(counts));
  const result = await mutateKb({ ...options, onProgress }).finally(() => progress.end());
  await reporters.end({ ...result, origin });
  if (result.exitCode === 2) reporters.explainRefusal(result.problems);
  return result;
}

function flagsOf({ only, base, fetch, timeout, maxSteps, minScore }: MutateOptions): ShardFlags {
  const limits = { only: only?.join(' '), base: base && baseCommit({ base, fetch }) };
  return { ...limits, timeout, 'max-steps': maxSteps, 'min-score': minScore };
}

export function progressBar({ done, mutants, survived }: MutateProgress): string {
  const filled = mutants === 0 ? BAR_WIDTH : Math.floor((BAR_WIDTH * done) / mutants);
  return `${'█'.repeat(filled).padEnd(BAR_WIDTH, '░')} ${done}/${mutants} mutants, ${survived} survived`;
}
