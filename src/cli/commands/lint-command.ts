import { defineCommand } from '../command.ts';
import { kbPositional, lintReporterOption, listOption, strictOption } from '../options.ts';

export const lintCommand = defineCommand({
  usage: 'lint [kb..]',
  summary: 'Find mistakes in a KB without running a query',

  options: (parser) =>
    parser
      .positional('kb', kbPositional)
      .options({
        reporter: lintReporterOption,
        ignore: listOption('A code not to report; repeatable'),
        strict: strictOption,
      })
      .example('$0 lint kb --ignore undeclared-slot', 'Check a folder, and allow slots without a declaration'),

  async run({ kb = [], reporter, ignore, strict }) {
    const { lintAndReport } = await import('../jobs/lint-and-report.ts');
    return lintAndReport({ kb, ignore, strict, reporters: reporter });
  },
});
