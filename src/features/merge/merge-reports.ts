import type { Problem } from '../../km/index.ts';
import type { MutateResult } from '../mutate/index.ts';
import type { RunResult } from '../run/index.ts';
import { mergeMutations, refusedMutation } from './merge-mutations.ts';
import { mergeRuns, type RunMerging, refusedRun } from './merge-runs.ts';
import type { ShardReports } from './read-reports.ts';
import { obstaclesAmong, obstaclesBetween } from './shard-set.ts';

/** The result of one run of all the shards' tests. If they cannot be merged, it has the status 2 and says why. */
export function mergedRun({ runs, problems }: ShardReports, options: RunMerging): RunResult {
  const refusals = problems.length > 0 ? problems : runs.length > 0 ? obstaclesAmong(runs) : [NO_RUN];
  return refusals.length > 0 ? refusedRun(refusals, options) : mergeRuns(inOrder(runs), options);
}

/** The same, for their mutants. */
export function mergedMutation({ runs, mutations, problems }: ShardReports, minScore?: number): MutateResult {
  if (problems.length > 0 || mutations.length === 0)
    return refusedMutation(problems.length > 0 ? problems : [NO_MUTATION]);
  const refusals = [
    ...obstaclesAmong(mutations),
    ...runs.slice(0, 1).flatMap((run) => obstaclesBetween(mutations[0], run)),
  ];
  return refusals.length > 0 ? refusedMutation(refusals) : mergeMutations(inOrder(mutations), minScore);
}

function inOrder<Part extends { readonly shard: { readonly index: number } }>(parts: readonly Part[]): Part[] {
  return parts.toSorted((a, b) => a.shard.index - b.shard.index);
}

const NO_RUN: Problem = {
  severity: 'error',
  code: 'missing-shard',
  message: 'None of the reports is of a test run, so they hold no coverage.',
  fix: 'Add those of km-test --shard I/N --min-coverage 0, or ask for no coverage.',
};

const NO_MUTATION: Problem = {
  severity: 'error',
  code: 'missing-shard',
  message: 'None of the reports is of mutate, so there is no score to hold to the minimum.',
  fix: 'Add those of km-test mutate --shard I/N, or leave the minimum out.',
};
