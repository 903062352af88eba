import { groupBy, interleaved } from '../../common/collections.ts';
import { displayPath } from '../../kb/disk/files.ts';
import type { Problem } from '../../km/index.ts';
import type { Project } from '../../project/index.ts';
import {
  coverageProblems,
  minimumFor,
  problemKey,
  ResultCollector,
  type RunOptions,
  type RunResult,
  type ScopeCoverage,
  sumOfHits,
  uncheckedMinimums,
} from '../run/index.ts';
import type { RunPart } from './read-reports.ts';

export interface RunMerging extends Pick<RunOptions, 'minCoverage' | 'strict' | 'onTest' | 'onProblem'> {
  readonly cwd: string;
  /** That of the working directory. */
  readonly project: Project;
  /** An lcov file is to be written. */
  readonly needsRules?: boolean;
}

/** These are worked out again, for all the shards together. */
const COVERAGE_CODES: readonly Problem['code'][] = ['min-coverage', 'not-loaded'];

/** The result of a run with no test, for reports that cannot be merged. */
export function refusedRun(refusals: readonly Problem[], options: RunOptions): RunResult {
  return collectorFor(refusals, options).close({ updates: [] }, 0);
}

/** `parts` are all the shards, in order. The listeners hear what they would in one run of them all. */
export function mergeRuns(parts: readonly RunPart[], options: RunMerging): RunResult {
  const shards = parts.map(({ shard }) => shard);
  const [{ flags, total }] = shards;
  // A shard that is given 0 leaves the minimum to the merge.
  const minCoverage = options.minCoverage ?? (flags['min-coverage'] || undefined);
  const scopes = mergedScopes(parts, options);
  const isMeasured = scopes.every(({ rules }) => rules !== undefined);
  const coverage = isMeasured ? sumOfHits(scopes.map(({ rules = [] }) => rules)) : undefined;
  const isGated = Boolean(minCoverage) || scopes.some((scope) => minimumFor(scope, minCoverage) > 0);
  const lacksData = options.needsRules ? !coverage?.length : isGated && !(coverage && scopes.length > 0);
  const collector = collectorFor(lacksData ? [NO_COVERAGE] : [], {
    ...options,
    strict: options.strict || flags.strict,
  });

  for (const warning of uncheckedMinimums(scopes, minCoverage)) collector.addProblem(warning);
  const problems = problemsByTurn(parts);
  // The tests were dealt in turn. Each shard has one turn more, for the problems that followed its last test.
  const turns = parts.map(({ tests }, part) => [...tests, undefined].map((test, after) => ({ test, after, part })));
  for (const { test, after, part } of interleaved(turns)) {
    for (const { problem } of problems.get(`${part} ${after}`) ?? []) collector.addProblem(problem);
    if (test) collector.addTest(test);
  }
  for (const { comments } of shards) collector.addComments(comments);
  if (!collector.hasFailed) collector.warnOfUnusedComments();
  for (const problem of coverage ? coverageProblems(scopes, minCoverage) : []) collector.addProblem(problem);

  const updates = shards.flatMap((shard) => shard.updates);
  const result = collector.close({ updates, ...(coverage && { coverage }) }, total);
  return { ...result, seconds: Math.max(...shards.map(({ seconds }) => seconds)) };
}

const NO_COVERAGE: Problem = {
  severity: 'error',
  code: 'no-rules',
  message: 'The reports hold no coverage, and a minimum or --lcov needs it.',
  fix: 'Run each shard with --coverage, or with --min-coverage 0, on a KB that has rules.',
};

function collectorFor(refusals: readonly Problem[], options: RunOptions): ResultCollector {
  return new ResultCollector({ start: performance.now(), options, refusals, warnings: [], dependencies: new Map() });
}

/** By the shard's position, and the number of its tests that came first. A warning that some row does not give is left out. */
function problemsByTurn(parts: readonly RunPart[]): Map<string, { problem: Problem }[]> {
  const all = parts
    .flatMap(({ shard }, part) => shard.problems.map((each) => ({ ...each, part })))
    .filter(({ problem }) => !COVERAGE_CODES.includes(problem.code));
  const ofRows = groupBy(
    all.filter(({ rows }) => rows !== undefined),
    ({ problem }) => problemKey(problem),
  );
  // A run learns at the last row of a table that all have passed.
  const standing = [...ofRows.values()]
    .filter((rows) => rows.length === rows[0].rows)
    .flatMap((rows) =>
      rows[0].problem.code === 'stale-todo' ? rows.toSorted((a, b) => a.after - b.after).slice(-1) : rows,
    );
  return groupBy([...all.filter(({ rows }) => !rows), ...standing], ({ part, after }) => `${part} ${after}`);
}

/** The minimum of the project file here takes the place of the one that the shards read in it. */
function mergedScopes(parts: readonly RunPart[], { project, cwd }: RunMerging): ScopeCoverage[] {
  const here = project.path && displayPath(project.path, cwd);
  const all = parts.flatMap(({ shard }) => shard.scopes);
  return [...groupBy(all, ({ file }) => file).values()].map((same) => {
    const [{ file = here, minimum, isWhole, uncounted }] = same;
    const lists = same.map(({ rules }) => rules).filter((rules) => rules !== undefined);
    const rules = lists.length === parts.length ? sumOfHits(lists) : undefined;
    return { file, minimum: (file === here ? project.minCoverage : undefined) ?? minimum, isWhole, uncounted, rules };
  });
}
