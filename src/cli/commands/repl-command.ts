import { DEFAULT_TIMEOUT } from '../../features/run/options.ts';
import { defineCommand } from '../command.ts';
import { listOption, maxStepsOption, timeoutOption } from '../options.ts';

export const replCommand = defineCommand({
  usage: 'repl',
  summary: 'Explore a KB at the KM> prompt',

  options: (parser) =>
    parser
      .options({
        kb: listOption('A file, folder or glob to load, in place of the kb of km-test.yaml; repeatable'),
        timeout: timeoutOption(
          `Seconds that one form may take (default: ${DEFAULT_TIMEOUT}, or no limit at a terminal)`,
        ),
        'max-steps': maxStepsOption('Evaluation steps that one form may take'),
      })
      .example([
        ['$0 repl --kb kb', 'Load a folder, then ask'],
        ['$0 repl --kb kb < questions.km', 'Answer the forms of a file'],
      ]),

  async run({ kb = [], timeout, 'max-steps': maxSteps }) {
    const { withEvaluator } = await import('../jobs/with-evaluator.ts');
    const { Repl } = await import('../../repl/repl.ts');
    const defaultTimeout = process.stdin.isTTY ? undefined : DEFAULT_TIMEOUT;
    return withEvaluator({ kb, timeout, defaultTimeout, maxSteps, isRecorded: true }, (evaluator, streams) =>
      new Repl(evaluator, kb, streams).run(),
    );
  },
});
