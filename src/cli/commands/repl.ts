import { DEFAULT_TIMEOUT } from '../../features/run/index.ts';
import { Repl } from '../../repl/repl.ts';
import { defineCommand } from '../command.ts';
import { kbOption, limitOptions } from '../options.ts';
import { withEvaluator } from '../with-evaluator.ts';

export const replCommand = defineCommand({
  usage: 'repl',
  summary: 'Explore a KB at the KM> prompt',

  options: (parser) =>
    parser
      .options({ kb: kbOption(), ...limitOptions('form', `${DEFAULT_TIMEOUT}, or no limit at a terminal`) })
      .example([
        ['$0 repl --kb kb', 'Load a folder, then ask'],
        ['$0 repl --kb kb < questions.km', 'Answer the forms of a file'],
      ]),

  run: (args) =>
    withEvaluator(
      { ...args, isPatient: process.stdin.isTTY, isRecorded: true },
      async (evaluator, problems, streams) => {
        evaluator.report(problems);
        return (await new Repl(evaluator, args.kb ?? [], streams).run()) ? 0 : 1;
      },
    ),
});
