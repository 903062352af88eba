import { newProblems } from '../audit/new-problems.ts';
import type { Versions } from '../audit/versions/find-versions.ts';
import { unmatched } from '../common/unmatched.ts';
import { openFiles } from '../kb/files/open-files.ts';
import type { Version } from '../kb/files/version.ts';
import type { Problem } from '../km/index.ts';
import { lintVersion } from '../lint/index.ts';
import type { Project } from '../project/index.ts';

/** What lint finds in the new version and not in the base, less what the project ignores and what is `known` already. */
export function newLintFindings({ base, head }: Versions, project: Project, known: readonly Problem[]): Problem[] {
  const ignored = new Set(project.ignore?.map(({ text }) => text));
  const findings = ({ origin, paths }: Version): Problem[] =>
    lintVersion(openFiles(origin, process.cwd()), paths).problems.filter(({ code }) => !ignored.has(code));
  const found = newProblems(findings(base), findings(head));
  return unmatched(found, known, ({ file, line, code }) => `${file}:${line} ${code}`);
}
