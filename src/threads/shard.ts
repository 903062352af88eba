/** One of `count` parts of some work, as in `--shard 2/3`. `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Items are dealt to the shards in turn, so that a costly stretch of them spreads over all. With no shard, all are in. */
export function isInShard(position: number, shard: Shard | undefined): boolean {
  return shard === undefined || position % shard.count === shard.index - 1;
}

export function shardOf<Item>(items: readonly Item[], shard: Shard | undefined): readonly Item[] {
  return isPartial(shard) ? items.filter((_, position) => isInShard(position, shard)) : items;
}

/** False for `1/1`, and for no shard. */
export function isPartial(shard: Shard | undefined): boolean {
  return shard !== undefined && shard.count > 1;
}
