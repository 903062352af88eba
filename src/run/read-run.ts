import type { Problem } from '../km/index.ts';
import { type Project, readProject } from '../project/index.ts';
import { findSuites } from './find-suites.ts';
import { MINIMUM_UNCHECKED } from './min-coverage.ts';
import type { RunOptions } from './options.ts';
import { defaultKbs, readSuite, type Suite } from './read-suite.ts';
import type { Draft } from './updates/updater.ts';

/** All that a run reads before it loads a KB. */
export interface RunReading {
  /** When the reading began, by `performance.now`. */
  readonly start: number;
  readonly cwd: string;
  /** The caller's, and the project's where the caller gave none. */
  readonly options: RunOptions;
  /** Those that can be run. */
  readonly suites: readonly Suite[];
  /** What keeps the run from being done as asked. */
  readonly refusals: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** For each suite that was found, the files and folders that decide what it loads. */
  readonly dependencies: ReadonlyMap<string, readonly string[]>;
}

/** With a draft, that is the only suite. */
export async function readRun(
  paths: readonly string[],
  given: RunOptions,
  cwd: string,
  draft?: Draft,
): Promise<RunReading> {
  const start = performance.now();
  const project = await readProject(cwd);
  const { files, problems } = draft ? { files: [draft.path], problems: [] } : findSuites(paths, cwd, project);
  const defaults = defaultKbs(given.kb ?? [], project, cwd);
  const refusals = [...project.problems, ...problems, ...defaults.forKmSuite.problems];
  const warnings = [...defaults.forKmSuite.warnings];

  const suites: Suite[] = [];
  const dependencies = new Map<string, readonly string[]>();
  for (const path of files) {
    const reading = await readSuite(path, cwd, defaults, draft?.bytes);
    refusals.push(...reading.problems);
    warnings.push(...(reading.warnings ?? []));
    dependencies.set(path, [...reading.dependencies, ...project.dependencies]);
    if (reading.suite && project.problems.length === 0) suites.push(reading.suite);
  }

  const asksMinimum = given.minCoverage === undefined && project.minCoverage !== undefined;
  const owesMinimum = asksMinimum && !draft && given.grep === undefined && holdsAllSuites(files, project, cwd);
  const isShard = given.shard !== undefined && given.shard.count > 1;
  const minCoverage = owesMinimum && !isShard ? project.minCoverage : given.minCoverage;
  if (owesMinimum && isShard) warnings.push(MINIMUM_UNCHECKED);
  const options = {
    ...given,
    timeout: given.timeout ?? project.timeout,
    maxSteps: given.maxSteps ?? project.maxSteps,
    minCoverage,
    coverage: given.coverage === true || minCoverage !== undefined,
  };
  return { start, cwd, options, suites, refusals, warnings, dependencies };
}

/** The project's minimum is for all its tests together. One spec cannot be expected to reach it. */
function holdsAllSuites(files: readonly string[], project: Project, cwd: string): boolean {
  const chosen = new Set(files);
  return findSuites([], cwd, project).files.every((path) => chosen.has(path));
}
