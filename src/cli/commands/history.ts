import { findHistory } from '../../features/history/index.ts';
import { DEFAULT_TIMEOUT } from '../../features/run/index.ts';
import { patternsOf } from '../../project/index.ts';
import { historyReporters } from '../../report/reporters.ts';
import { defineCommand } from '../command.ts';
import { openProject, requireKb } from '../kb-argument.ts';
import { openReporters } from '../open-reporters.ts';
import { formsPositional, kbOption, limitOptions, reporterOption, strictOption, valueOption } from '../options.ts';
import { startProgress } from '../progress.ts';

export const historyCommand = defineCommand({
  usage: 'history <forms..>',
  summary: "List the commits at which the last form's answer changed, and the lines that did it",

  options: (parser) =>
    parser
      .positional('forms', formsPositional)
      .options({
        kb: kbOption(),
        since: valueOption('Look only at the commits after this git revision', String),
        strict: strictOption,
        reporter: reporterOption(historyReporters),
        ...limitOptions('question'),
      })
      .example("$0 history --kb kb '(the price of (a Latte))'", 'When did the price change, and by which line?')
      .example("$0 history --since v1.0 '(new-situation)' '(the parts of (a Car))'", 'Since a release, after a step'),

  async run({ forms, kb = [], since, strict, reporter, timeout, 'max-steps': maxSteps }) {
    const cwd = process.cwd();
    const project = openProject();
    requireKb(kb, project, 'history');
    const list = kb.length === 0 ? project.kb : undefined;
    const reporters = openReporters(historyReporters, reporter, { kb });
    const progress = startProgress('Loading…');
    const result = await findHistory({
      cwd,
      forms,
      patterns: list ? patternsOf(list, cwd) : kb,
      followsProject: list !== undefined,
      since,
      strict,
      budget: { seconds: timeout ?? project.timeout ?? DEFAULT_TIMEOUT, maxSteps: maxSteps ?? project.maxSteps },
      onProgress: ({ done, total }) => progress.update(`${done} of ${total} commits`),
    }).finally(() => progress.end());
    await reporters.end(result);
    if (result.exitCode === 2) reporters.explainRefusal(result.problems);
    return result.exitCode;
  },
});
