import { DEFAULT_TIMEOUT } from '../../features/run/index.ts';
import { Repl } from '../../repl/repl.ts';
import { defineCommand } from '../command.ts';
import { kbOption, limitOptions, seedOption, valueOption } from '../options.ts';
import { parsePlace, refuseIdleSeed } from '../place-argument.ts';
import { withEvaluator } from '../with-evaluator.ts';

export const replCommand = defineCommand({
  usage: 'repl',
  summary: 'Explore a KB at the KM> prompt',

  options: (parser) =>
    parser
      .options({
        kb: kbOption(),
        at: valueOption('FILE:LINE: start in the state of the step of a test at that line', parsePlace),
        seed: seedOption,
        ...limitOptions('form', `${DEFAULT_TIMEOUT}, or no limit at a terminal`),
      })
      .example([
        ['$0 repl --kb kb', 'Load a folder, then ask'],
        ['$0 repl --at specs/car.spec.yaml:12', 'Look around just before that step'],
        ['$0 repl --kb kb < questions.km', 'Answer the forms of a file'],
      ]),

  run(args) {
    refuseIdleSeed(args.seed, args.at);
    return withEvaluator(
      { ...args, isPatient: process.stdin.isTTY, isRecorded: true },
      async (evaluator, problems, streams) => {
        evaluator.report(problems);
        return (await new Repl(evaluator, args.kb ?? [], streams).run()) ? 0 : 1;
      },
    );
  },
});
