import { LINT_CODES } from '../../features/lint/codes.ts';
import { lint } from '../../features/lint/index.ts';
import { isError, nearestName, type Problem } from '../../km/index.ts';
import { type Project, placedAt } from '../../project/index.ts';
import { lintRenderers } from '../../report/lint-renderers.ts';
import type { ExitStatus } from '../command.ts';
import { chooseKb, openProject, refuseIfAny, requireKb } from '../kb-argument.ts';
import type { ReporterChoice } from '../options.ts';
import { openOutputs, render } from '../reporters.ts';

interface Request {
  readonly kb: readonly string[];
  /** Each is a code, or several with commas between. */
  readonly ignore?: readonly string[];
  readonly strict?: boolean;
  readonly reporters?: readonly ReporterChoice[];
}

export async function lintAndReport({ kb, ignore, strict, reporters }: Request): Promise<ExitStatus> {
  const project = await openProject();
  requireKb(kb, project, 'lint');
  const ignored = ignore ? flaggedCodes(ignore) : projectCodes(project);
  const outputs = await openOutputs(reporters, { kb });
  const { files, warnings } = chooseKb(kb, project);
  const found = lint(files, process.cwd());
  const problems = [...warnings, ...found.problems]
    .filter(({ code }) => !ignored.includes(code))
    .map((problem): Problem => (strict ? { ...problem, severity: 'error' } : problem));
  render(outputs, lintRenderers, { files: found.files, problems });
  return problems.some(isError) ? 1 : 0;
}

function flaggedCodes(flags: readonly string[]): string[] {
  const codes = flags.flatMap((flag) => flag.split(','));
  refuseIfAny(codes.filter((code) => !LINT_CODES.includes(code)).map(unknownCode));
  return codes;
}

function projectCodes({ ignore = [] }: Project): string[] {
  const unknown = ignore.filter(({ text }) => !LINT_CODES.includes(text));
  refuseIfAny(unknown.map((entry) => placedAt(unknownCode(entry.text), entry)));
  return ignore.map(({ text }) => text);
}

function unknownCode(code: string): Problem {
  const nearest = nearestName(code, LINT_CODES);
  const fix = nearest === undefined ? `The codes are ${LINT_CODES.join(', ')}.` : `Did you mean ${nearest}?`;
  return { severity: 'error', code: 'usage', message: `Lint has no code ${code}.`, fix };
}
