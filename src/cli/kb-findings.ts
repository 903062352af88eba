// What `lint` and `check` share: the KB, the codes to ignore, and the report.

import { CHECK_CODES, LINT_CODES } from '../common/codes.ts';
import { strictly } from '../features/run/index.ts';
import { refuseIfAny } from '../kb/refusal.ts';
import { isError, nearestName, type Problem } from '../km/index.ts';
import { type Project, placedAt } from '../project/index.ts';
import type { LintReport } from '../report/lint-text.ts';
import { lintReporters } from '../report/reporters.ts';
import type { ExitStatus } from './command.ts';
import { chooseKb, openProject, requireKb } from './kb-argument.ts';
import { openReporters } from './open-reporters.ts';
import { listOption, type ReporterChoice, reporterOption, strictOption } from './options.ts';

type Command = LintReport['command'];
type Found = Omit<LintReport, 'command'>;

const CODES: Record<Command, readonly string[]> = { lint: LINT_CODES, check: [...LINT_CODES, ...CHECK_CODES] };

export const findingFlags = {
  reporter: reporterOption(lintReporters),
  ignore: listOption('A code not to report; repeatable'),
  strict: strictOption,
};

interface Arguments {
  readonly kb?: readonly string[];
  readonly reporter?: readonly ReporterChoice[];
  readonly ignore?: readonly string[];
  readonly strict?: boolean;
}

export async function reportFindings(
  command: Command,
  { kb = [], reporter, ignore, strict }: Arguments,
  find: (files: readonly string[], project: Project) => Found | Promise<Found>,
): Promise<ExitStatus> {
  const project = openProject();
  requireKb(kb, project, command);
  const ignored = ignore ? flaggedCodes(ignore, command) : projectCodes(project);
  const reporters = openReporters(lintReporters, reporter, { kb });
  const { files, warnings } = chooseKb(kb, project);
  const found = await find(files, project);
  const kept = [...warnings, ...found.problems].filter(({ code }) => !ignored.includes(code));
  const problems = strict ? kept.map(strictly) : kept;
  await reporters.end({ command, files: found.files, problems });
  return problems.some(isError) ? 1 : 0;
}

/** Each flag has a code, or several with commas between. */
function flaggedCodes(flags: readonly string[], command: Command): string[] {
  const codes = flags.flatMap((flag) => flag.split(','));
  refuseIfAny(codes.filter((code) => !CODES[command].includes(code)).map((code) => unknownCode(code, command)));
  return codes;
}

/** One list serves both commands. */
function projectCodes({ ignore = [] }: Project): string[] {
  const unknown = ignore.filter(({ text }) => !CODES.check.includes(text));
  refuseIfAny(unknown.map((entry) => placedAt(unknownCode(entry.text, 'check'), entry)));
  return ignore.map(({ text }) => text);
}

function unknownCode(code: string, command: Command): Problem {
  const nearest = nearestName(code, CODES[command]);
  const fix = nearest === undefined ? `The codes are ${CODES[command].join(', ')}.` : `Did you mean ${nearest}?`;
  const message = command === 'lint' ? `Lint has no code ${code}.` : `Lint and check have no code ${code}.`;
  return { severity: 'error', code: 'usage', message, fix };
}
