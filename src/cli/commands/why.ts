import type { WhyResult } from '../../features/explain/index.ts';
import { isError } from '../../km/index.ts';
import { whyReporters } from '../../report/reporters.ts';
import { defineCommand } from '../command.ts';
import { openReporters } from '../open-reporters.ts';
import { formsPositional, kbOption, limitOptions, reporterOption, valueOption } from '../options.ts';
import { withEvaluator } from '../with-evaluator.ts';

export const whyCommand = defineCommand({
  usage: 'why <forms..>',
  summary: "Explain the last form's answer, or why it lacks a value",

  options: (parser) =>
    parser
      .positional('forms', formsPositional)
      .options({
        kb: kbOption(),
        missing: valueOption('A value, or (a Class), that the answer should have', String),
        reporter: reporterOption(whyReporters),
        ...limitOptions('form'),
      })
      .example("$0 why --kb kb '(the price of (a Latte))'", 'Say where an answer came from, or why it is NIL')
      .example("$0 why --missing '*Fragile' '(the label of *Parcel)'", 'Say why a value is not there'),

  async run(args) {
    const { forms, kb, missing } = args;
    const reporters = openReporters(whyReporters, args.reporter, { kb });
    const result = await withEvaluator(args, async (evaluator, problems): Promise<WhyResult> => {
      if (problems.some(isError)) return { forms, missing, why: [], problems, exitCode: 1 };
      const found = await evaluator.why({ forms, missing, gathersGraph: reporters.has('html') });
      return { ...found, problems: [...problems, ...found.problems] };
    });
    await reporters.end(result);
    return result.exitCode;
  },
});
