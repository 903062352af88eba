import { LINT_CODES } from '../lint/codes.ts';
import { defineCommand, UsageError } from './command.ts';
import { listOption, reporterOption } from './options.ts';

export const lintCommand = defineCommand({
  usage: 'lint <kb..>',
  summary: 'Find mistakes in a KB without running a query',

  options: (parser) =>
    parser
      .positional('kb', { type: 'string', array: true, demandOption: true, describe: 'Files, folders or globs' })
      .options({ reporter: reporterOption, ignore: listOption('A code not to report; repeatable') })
      .example('$0 lint kb --ignore undeclared-slot', 'Check a folder, and allow slots without a declaration'),

  async run({ kb, reporter, ignore = [] }) {
    const [{ isError, nearestName }, { lint }, { lintRenderers }, { findKb }, { openOutputs, render }] =
      await Promise.all([
        import('../km/index.ts'),
        import('../lint/index.ts'),
        import('../report/lint-renderers.ts'),
        import('./kb-argument.ts'),
        import('./reporters.ts'),
      ]);
    const ignored = ignore.flatMap((codes) => codes.split(','));
    const unknown = ignored.find((code) => !LINT_CODES.includes(code));
    if (unknown !== undefined) {
      const nearest = nearestName(unknown, LINT_CODES);
      const hint = nearest === undefined ? `The codes are ${LINT_CODES.join(', ')}.` : `Did you mean ${nearest}?`;
      throw new UsageError(`Lint has no code ${unknown}. ${hint}`);
    }
    const outputs = await openOutputs(reporter, { kb });
    const found = lint(findKb(kb).files, process.cwd());
    const problems = found.problems.filter(({ code }) => !ignored.includes(code));
    render(outputs, lintRenderers, { files: found.files, problems });
    return problems.some(isError) ? 1 : 0;
  },
});
