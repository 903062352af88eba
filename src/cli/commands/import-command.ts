import { DEFAULT_TIMEOUT } from '../../features/run/options.ts';
import { defineCommand } from '../command.ts';
import { listOption, maxStepsOption, timeoutOption, valueOption } from '../options.ts';

export const importCommand = defineCommand({
  usage: 'import <transcript>',
  summary: 'Turn a transcript of work at the KM> prompt into a spec',

  options: (parser) =>
    parser
      .positional('transcript', { type: 'string', demandOption: true, describe: 'A text file' })
      .options({
        save: { ...valueOption('The spec to make, or to add the tests to', String), demandOption: true },
        kb: listOption('What was loaded before the transcript starts, in place of the kb of km-test.yaml; repeatable'),
        timeout: timeoutOption(`Seconds that one test may take (default: ${DEFAULT_TIMEOUT})`),
        'max-steps': maxStepsOption('Evaluation steps that one test may take'),
      })
      .example('$0 import session.txt --save specs/session.spec.yaml', 'Keep the answers of a session as a test'),

  async run({ transcript, save, kb = [], timeout, 'max-steps': maxSteps }) {
    const { importAndReport } = await import('../jobs/import-and-report.ts');
    return importAndReport({ transcript, spec: save }, kb, { timeout, maxSteps });
  },
});
