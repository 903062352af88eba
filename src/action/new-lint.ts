import type { AuditOptions } from '../audit/index.ts';
import { newProblems } from '../audit/new-problems.ts';
import { findVersions } from '../audit/versions/find-versions.ts';
import { projectVersions } from '../audit/versions/project-versions.ts';
import { unmatched } from '../common/unmatched.ts';
import { openFiles } from '../kb/files/open-files.ts';
import type { Version } from '../kb/files/version.ts';
import type { Problem } from '../km/index.ts';
import { lintVersion } from '../lint/index.ts';
import type { Project } from '../project/index.ts';

export interface LintRequest {
  /** With none, the project's. */
  readonly kb: readonly string[];
  readonly project: Project;
  readonly options: AuditOptions;
}

/**
 * What lint finds in the new version and not in the base, less what the project ignores and what is `known` already.
 * Throws `Refusal` or `GitError` if a version is not to be had.
 */
export async function newLintFindings(
  { kb, project, options }: LintRequest,
  known: readonly Problem[],
): Promise<Problem[]> {
  const cwd = process.cwd();
  const list = kb.length === 0 ? project.kb : undefined;
  const { base, head } = await (list ? projectVersions(list, options, cwd) : findVersions(kb, options, cwd));
  const ignored = new Set(project.ignore?.map(({ text }) => text));
  const findings = ({ origin, paths }: Version): Problem[] =>
    lintVersion(openFiles(origin, cwd), paths).problems.filter(({ code }) => !ignored.has(code));
  const found = newProblems(findings(base), findings(head));
  return unmatched(found, known, ({ file, line, code }) => `${file}:${line} ${code}`);
}
