import { dirname } from 'node:path';
import { displayPath } from '../../kb/disk/files.ts';
import type { Problem } from '../../km/index.ts';
import type { FoundKb, Project, Projects } from '../../project/index.ts';
import { coveragePercent, coverageTotals } from './coverage-totals.ts';
import { findSuites } from './find-suites.ts';
import type { RunOptions } from './options.ts';
import type { Suite } from './read-suite.ts';
import type { RuleHits } from './results.ts';

/** The suites of a run that take one project file, or none. */
export interface ProjectSuites {
  readonly project: Project;
  /** For those that name none. */
  readonly kb: FoundKb;
  /** All that were found, and those of them that can be run. */
  readonly files: Set<string>;
  readonly suites: Suite[];
}

/** A percentage of the rules that some suites must use between them. */
export interface Minimum {
  readonly percent: number;
  readonly suites: readonly Suite[];
  /** The rules of these count even if none of the suites loads them. */
  readonly kbs: readonly (readonly string[])[];
  /** The project file that sets it. */
  readonly file?: string;
}

/** The caller's minimum is for the tests that it chose. A project's is for all its tests, and is `unchecked` on some. */
export function minimumsOf(
  groups: readonly ProjectSuites[],
  projects: Projects,
  { minCoverage, grep }: RunOptions,
): { minimums: Minimum[]; unchecked: Problem[] } {
  const minimums: Minimum[] = [];
  const unchecked: Problem[] = [];
  for (const { project, kb, files, suites } of groups) {
    const percent = minCoverage ?? project.minCoverage;
    if (!percent || suites.length === 0) continue;
    const file = project.path && displayPath(project.path, projects.cwd);
    const isWhole = !grep && holdsAllSuites(files, project, projects);
    if (isWhole || minCoverage !== undefined) minimums.push({ percent, suites, kbs: isWhole ? [kb.files] : [], file });
    else unchecked.push({ ...MINIMUM_UNCHECKED, file });
  }
  if (minCoverage === undefined || minimums.length === 0) return { minimums, unchecked };
  const suites = minimums.flatMap((each) => each.suites);
  return { minimums: [{ percent: minCoverage, suites, kbs: minimums.flatMap(({ kbs }) => kbs) }], unchecked };
}

function holdsAllSuites(files: ReadonlySet<string>, project: Project, projects: Projects): boolean {
  const folder = project.path === undefined ? projects.cwd : dirname(project.path);
  const found = findSuites([], folder, project).files;
  return found.every((path) => files.has(path) || projects.ofSuite(path).path !== project.path);
}

const MINIMUM_UNCHECKED: Problem = {
  severity: 'warning',
  code: 'min-coverage',
  message: "The project's min-coverage is for all its tests, and this run has only some of them.",
  fix: 'Run them all to check it. For a run that need not, give --min-coverage 0.',
};

/** An error if the tests use too few of the rules. */
export function shortfall({ percent, file }: Minimum, rules: readonly RuleHits[]): Problem | undefined {
  const totals = coverageTotals(rules);
  if (totals.rules > 0 && (100 * totals.covered) / totals.rules >= percent) return undefined;
  const [found, fix] =
    totals.rules === 0
      ? ['The tests load no rule to cover', 'Name a KB that has rules, or remove the minimum.']
      : [
          `The tests use ${totals.covered} of ${totals.rules} rules (${coveragePercent(totals)}%)`,
          'Add tests that use the rules on the uncovered lines.',
        ];
  const message = `${found}, and the minimum is ${percent}%.`;
  return { severity: 'error', code: 'min-coverage', message, fix, ...(file && { file }) };
}
