import { DEFAULT_TIMEOUT } from '../../features/run/options.ts';
import { whyReporters } from '../../report/output.ts';
import { defineCommand } from '../command.ts';
import { listOption, maxStepsOption, reporterOptionFor, timeoutOption, valueOption } from '../options.ts';

export const whyCommand = defineCommand({
  usage: 'why <forms..>',
  summary: "Explain the last form's answer, or why it lacks a value",

  options: (parser) =>
    parser
      .positional('forms', { type: 'string', array: true, demandOption: true, describe: 'KM text' })
      .options({
        kb: listOption('A file, folder or glob to load, in place of the kb of km-test.yaml; repeatable'),
        missing: valueOption('A value, or (a Class), that the answer should have', (text) => text),
        reporter: reporterOptionFor(whyReporters.names),
        timeout: timeoutOption(`Seconds that one form may take (default: ${DEFAULT_TIMEOUT})`),
        'max-steps': maxStepsOption('Evaluation steps that one form may take'),
      })
      .example("$0 why --kb kb '(the price of (a Latte))'", 'Say where an answer came from, or why it is NIL')
      .example("$0 why --missing '*Fragile' '(the label of *Parcel)'", 'Say why a value is not there'),

  async run({ forms, kb = [], missing, reporter, timeout, 'max-steps': maxSteps }) {
    const { whyAndReport } = await import('../jobs/why-and-report.ts');
    return whyAndReport({ forms, kb, missing, reporters: reporter, timeout, maxSteps });
  },
});
