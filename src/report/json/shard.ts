// The field `shard` of a report: what `km-test merge` needs beside the documented fields.

import {
  rangesText,
  type ShardOrigin,
  type StoredMutateShard,
  type StoredRunShard,
  type TestDetails,
} from '../../features/merge/index.ts';
import type { MutateResult } from '../../features/mutate/index.ts';
import type { RunResult, TestResult } from '../../features/run/index.ts';

export function runShardJson(result: RunResult, origin: ShardOrigin): StoredRunShard | undefined {
  const { exitCode, seconds, tests, updates, shard } = result;
  return shard && { command: 'run', ...origin, exitCode, seconds, ...shard, details: tests.map(detailsOf), updates };
}

function detailsOf({ spec, error, seconds, steps }: TestResult): TestDetails {
  const failures = steps.flatMap(({ failure }) => failure ?? []);
  return { spec, error, seconds, failures: failures.length > 0 ? failures : undefined };
}

export function mutateShardJson(result: MutateResult, origin: ShardOrigin): StoredMutateShard {
  const { exitCode, seconds, problems, tests, sources, mutants } = result;
  const coveredBy = mutants.map((mutant) => rangesText(mutant.coveredBy));
  return { command: 'mutate', ...origin, exitCode, seconds, problems, tests, sources, coveredBy };
}
