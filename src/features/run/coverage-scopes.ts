import { dirname } from 'node:path';
import { displayPath } from '../../kb/disk/files.ts';
import type { FoundKb, Project, Projects } from '../../project/index.ts';
import { findSuites } from './find-suites.ts';
import type { CoverageScope } from './min-coverage.ts';
import { isFiltered, type RunOptions } from './options.ts';
import type { Suite } from './read-suite.ts';

/** The suites of a run that take one project file, or none. */
export interface ProjectSuites {
  readonly project: Project;
  /** For those that name none. */
  readonly kb: FoundKb;
  /** All that were found, and those of them that can be run. */
  readonly files: Set<string>;
  readonly suites: Suite[];
}

export interface ScopedSuites {
  readonly scope: CoverageScope;
  readonly suites: readonly Suite[];
  /** With all the tests of a project, its KB. The rules of that count even if none of the suites loads them. */
  readonly kb?: FoundKb;
}

/** One for each project that has suites. None if nothing asks about coverage: the run, a project, or a later merge. */
export function scopesOf(groups: readonly ProjectSuites[], projects: Projects, options: RunOptions): ScopedSuites[] {
  const { coverage, minCoverage, shard } = options;
  const isAsked = coverage || shard || groups.some(({ project }) => minCoverage ?? project.minCoverage);
  return (isAsked ? groups : []).flatMap(({ project, kb, files, suites }) => {
    if (suites.length === 0) return [];
    const file = project.path && displayPath(project.path, projects.cwd);
    const isWhole = !isFiltered(options) && holdsAllSuites(files, project, projects);
    return { scope: { file, minimum: project.minCoverage, isWhole }, suites, kb: isWhole ? kb : undefined };
  });
}

function holdsAllSuites(files: ReadonlySet<string>, project: Project, projects: Projects): boolean {
  const folder = project.path === undefined ? projects.cwd : dirname(project.path);
  const found = findSuites([], folder, project).files;
  return found.every((path) => files.has(path) || projects.ofSuite(path).path !== project.path);
}
