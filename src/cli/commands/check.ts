import { checkKb } from '../../features/check/index.ts';
import { defineCommand } from '../command.ts';
import { findingFlags, reportFindings } from '../kb-findings.ts';
import { kbPositional, listOption, maxStepsOption, shareOptions } from '../options.ts';
import { startProgress } from '../progress.ts';

export const checkCommand = defineCommand({
  usage: 'check [kb..]',
  summary: 'Say what is broken in a KB now, with no specs: lint, and what evaluation shows',

  options: (parser) =>
    parser
      .positional('kb', kbPositional)
      .options({
        only: listOption('Evaluate only this class, instance or slot; repeatable'),
        ...findingFlags,
        ...shareOptions,
        'max-steps': maxStepsOption('question'),
      })
      .example('$0 check kb', 'Check a folder')
      .example('$0 check --only Van --only premium', 'Evaluate one class, with those below it, and one slot'),

  run: (args) =>
    reportFindings('check', args, (files, project) => {
      const { only, jobs, shard, 'max-steps': maxSteps = project.maxSteps } = args;
      const progress = startProgress('Loading…');
      const onProgress = (done: number): void => progress.update(`${Math.floor(100 * done)}% checked`);
      return checkKb(files, process.cwd(), { only, jobs, shard, maxSteps, onProgress }).finally(() => progress.end());
    }),
});
