import { DEFAULT_TIMEOUT } from '../../features/run/options.ts';
import { defineCommand } from '../command.ts';
import { listOption, maxStepsOption, timeoutOption } from '../options.ts';

export const evalCommand = defineCommand({
  usage: 'eval <forms..>',
  summary: "Print each form's answer",

  options: (parser) =>
    parser
      .positional('forms', { type: 'string', array: true, demandOption: true, describe: 'KM text' })
      .options({
        kb: listOption('A file, folder or glob to load, in place of the kb of km-test.yaml; repeatable'),
        timeout: timeoutOption(`Seconds that one form may take (default: ${DEFAULT_TIMEOUT})`),
        'max-steps': maxStepsOption('Evaluation steps that one form may take'),
      })
      .example("$0 eval --kb kb '(the parts of (a Car))'", 'Ask one question'),

  async run({ forms, kb = [], timeout, 'max-steps': maxSteps }) {
    const { withEvaluator } = await import('../jobs/with-evaluator.ts');
    return withEvaluator(
      { kb, timeout, defaultTimeout: DEFAULT_TIMEOUT, maxSteps, isRecorded: false },
      async (evaluator) => {
        if (evaluator.hasFailed) return false;
        for (const text of forms) await evaluator.evaluate(text);
        return !evaluator.hasFailed;
      },
    );
  },
});
