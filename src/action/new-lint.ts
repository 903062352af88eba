import { unmatched } from '../common/unmatched.ts';
import { newProblems } from '../features/audit/new-problems.ts';
import { lintVersion } from '../features/lint/index.ts';
import { openFiles } from '../kb/files/open-files.ts';
import type { Version, Versions } from '../kb/versions/version.ts';
import type { Problem } from '../km/index.ts';
import type { Project } from '../project/index.ts';

/** What lint finds in the new version and not in the base, less what the project ignores and what is `known` already. */
export function newLintFindings({ base, head }: Versions, project: Project, known: readonly Problem[]): Problem[] {
  const ignored = new Set(project.ignore?.map(({ text }) => text));
  const findings = ({ origin, paths }: Version): Problem[] =>
    lintVersion(openFiles(origin, process.cwd()), paths).problems.filter(({ code }) => !ignored.has(code));
  const found = newProblems(findings(base), findings(head));
  return unmatched(found, known, ({ file, line, code }) => `${file}:${line} ${code}`);
}
