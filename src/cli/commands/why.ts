import type { WhyResult } from '../../features/explain/index.ts';
import type { StepWhy } from '../../features/run/index.ts';
import { asRefusal } from '../../kb/refusal.ts';
import { isError } from '../../km/index.ts';
import { whyReporters } from '../../report/reporters.ts';
import { stepWhyReporters } from '../../report/step-why.ts';
import { defineCommand, type ExitStatus } from '../command.ts';
import { openReporters } from '../open-reporters.ts';
import {
  formsPositional,
  kbOption,
  limitOptions,
  type ReporterChoice,
  reporterOption,
  seedOption,
  valueOption,
} from '../options.ts';
import { placeAmong, refuseIdleSeed } from '../place-argument.ts';
import { type EvaluatorRequest, withEvaluator } from '../with-evaluator.ts';

export const whyCommand = defineCommand({
  usage: 'why <forms..>',
  summary: "Explain the last form's answer, or a test's step, or why it lacks a value",

  options: (parser) =>
    parser
      .positional('forms', { ...formsPositional, describe: 'KM text, or the FILE:LINE of a test' })
      .options({
        kb: kbOption(),
        missing: valueOption('A value, or (a Class), that the answer should have', String),
        reporter: reporterOption(whyReporters),
        seed: seedOption,
        ...limitOptions('form'),
      })
      .example("$0 why --kb kb '(the price of (a Latte))'", 'Say where an answer came from, or why it is NIL')
      .example('$0 why specs/car.spec.yaml:12', 'Explain the step of a test at that line, in full')
      .example("$0 why --missing '*Fragile' '(the label of *Parcel)'", 'Say why a value is not there'),

  async run(args) {
    const { forms, kb, missing } = args;
    const at = placeAmong(forms);
    refuseIdleSeed(args.seed, at);
    if (at !== undefined) return whyStep({ ...args, at });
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

interface StepRequest extends EvaluatorRequest {
  readonly at: string;
  readonly missing?: string;
  readonly reporter?: readonly ReporterChoice[];
}

async function whyStep({ missing, reporter, ...request }: StepRequest): Promise<ExitStatus> {
  const reporters = openReporters<StepWhy>(stepWhyReporters, reporter, { kb: request.kb, suites: [request.at] });
  const unexplained = { forms: [request.at], missing, why: [] };
  const result = await withEvaluator(request, async (evaluator, problems): Promise<StepWhy> => {
    if (problems.some(isError)) return { ...unexplained, problems, exitCode: 1 };
    const found = await evaluator.why({ forms: [], missing, gathersGraph: reporters.has('html') });
    return { ...found, problems: [...problems, ...found.problems] };
  }).catch((error): StepWhy => ({ ...unexplained, problems: asRefusal(error).problems, exitCode: 2 }));
  await reporters.end(result);
  if (result.exitCode === 2) reporters.explainRefusal(result.problems);
  return result.exitCode;
}
