import { isLintCode, LINT_CODES } from '../../common/codes.ts';
import { lint } from '../../features/lint/index.ts';
import { strictly } from '../../features/run/index.ts';
import { refuseIfAny } from '../../kb/refusal.ts';
import { isError, nearestName, type Problem } from '../../km/index.ts';
import { type Project, placedAt } from '../../project/index.ts';
import { lintReporters } from '../../report/reporters.ts';
import { defineCommand } from '../command.ts';
import { chooseKb, openProject, requireKb } from '../kb-argument.ts';
import { openReporters } from '../open-reporters.ts';
import { kbPositional, listOption, reporterOption, strictOption } from '../options.ts';

export const lintCommand = defineCommand({
  usage: 'lint [kb..]',
  summary: 'Find mistakes in a KB without running a query',

  options: (parser) =>
    parser
      .positional('kb', kbPositional)
      .options({
        reporter: reporterOption(lintReporters),
        ignore: listOption('A code not to report; repeatable'),
        strict: strictOption,
      })
      .example('$0 lint kb --ignore undeclared-slot', 'Check a folder, and allow slots without a declaration'),

  async run({ kb = [], reporter, ignore, strict }) {
    const project = openProject();
    requireKb(kb, project, 'lint');
    const ignored = ignore ? flaggedCodes(ignore) : projectCodes(project);
    const reporters = openReporters(lintReporters, reporter, { kb });
    const { files, warnings } = chooseKb(kb, project);
    const found = lint(files, process.cwd());
    const kept = [...warnings, ...found.problems].filter(({ code }) => !ignored.includes(code));
    const problems = strict ? kept.map(strictly) : kept;
    await reporters.end({ files: found.files, problems });
    return problems.some(isError) ? 1 : 0;
  },
});

/** Each flag has a code, or several with commas between. */
function flaggedCodes(flags: readonly string[]): string[] {
  const codes = flags.flatMap((flag) => flag.split(','));
  refuseIfAny(codes.filter((code) => !isLintCode(code)).map(unknownCode));
  return codes;
}

function projectCodes({ ignore = [] }: Project): string[] {
  const unknown = ignore.filter(({ text }) => !isLintCode(text));
  refuseIfAny(unknown.map((entry) => placedAt(unknownCode(entry.text), entry)));
  return ignore.map(({ text }) => text);
}

function unknownCode(code: string): Problem {
  const nearest = nearestName(code, LINT_CODES);
  const fix = nearest === undefined ? `The codes are ${LINT_CODES.join(', ')}.` : `Did you mean ${nearest}?`;
  return { severity: 'error', code: 'usage', message: `Lint has no code ${code}.`, fix };
}
