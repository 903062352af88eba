import type { Problem } from '../../km/index.ts';
import { isPartial } from '../../threads/shard.ts';
import type { MutateOptions } from './options.ts';
import type { MutateSummary } from './results.ts';

/** A minimum is for the mutants of all the shards, so a shard that is given one has the others' to try. */
export function needsAllShards({ shard, minScore = 0 }: MutateOptions): boolean {
  return isPartial(shard) && minScore > 0;
}

/** An error if the score is too low. With a `shard`, the summary is that of all the shards. */
export function shortfallOf({ score }: MutateSummary, { minScore = 0, shard }: MutateOptions): Problem[] {
  if (score === null || score >= minScore) return [];
  const whose = isPartial(shard) ? ' of all the shards' : '';
  const message = `The mutation score${whose} is ${score}%, which is below the minimum of ${minScore}%.`;
  const fix = 'km-test mutate --save writes tests that kill the survivors.';
  return [{ severity: 'error', code: 'min-score', message, fix }];
}
