import { defineCommand } from '../command.ts';
import { formsPositional, kbOption, limitOptions } from '../options.ts';
import { refusePlaceAmong } from '../place-argument.ts';
import { withEvaluator } from '../with-evaluator.ts';

export const evalCommand = defineCommand({
  usage: 'eval <forms..>',
  summary: "Print each form's answer",

  options: (parser) =>
    parser
      .positional('forms', formsPositional)
      .options({ kb: kbOption(), ...limitOptions('form') })
      .example("$0 eval --kb kb '(the parts of (a Car))'", 'Ask one question'),

  run(args) {
    refusePlaceAmong(args.forms);
    return withEvaluator(args, async (evaluator, problems) => {
      evaluator.report(problems);
      if (evaluator.hasFailed) return 1;
      for (const text of args.forms) await evaluator.evaluate(text);
      return evaluator.hasFailed ? 1 : 0;
    });
  },
});
