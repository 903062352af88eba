// This file is also the entry of the workers that it starts.
import { isMainThread } from 'node:worker_threads';
import { Refusal, refusal } from '../src/kb/refusal.ts';
import { serve } from '../src/threads/serve.ts';
import { shardOf } from '../src/threads/shard.ts';
import { WorkerPool } from '../src/threads/worker-pool.ts';

class Multiplier {
  private calls = 0;

  constructor(private readonly factor: number) {}

  times(n: number): number {
    this.calls++;
    if (n < 0) throw refusal('usage', 'It is negative.');
    if (n === 0) throw new TypeError('It is zero.');
    if (n === 13) process.exit(3);
    return n * this.factor;
  }

  callsSoFar(): number {
    return this.calls;
  }
}

if (isMainThread) {
  const { default: t } = await import('tap');
  const pool = new WorkerPool<Multiplier, number>(new URL(import.meta.url), 1, 10);
  const times = (n: number): Promise<number | string> =>
    pool.call('times', n).catch((error) => (error instanceof Refusal ? error.message : 'no refusal'));
  t.teardown(() => pool.close());

  t.test('a refusal reaches the caller, and the worker lives on', async (t) => {
    t.strictSame(await Promise.all([1, -1, 2].map(times)), [10, 'It is negative.', 20]);
    t.equal(await pool.call('callsSoFar'), 3);
  });

  t.test('a worker that dies fails only its own call', async (t) => {
    const died = ['it exited with status 3', 'It is zero.'].map((reason) => `A worker thread died: ${reason}`);
    t.strictSame(await Promise.all([1, 13, 0, 4].map(times)), [10, ...died, 40]);
  });

  t.test('a new setup holds from the next call, also after a close with calls waiting', async (t) => {
    pool.setUp(100);
    t.equal(await times(2), 200);
    for (const n of [1, 2, 3, 4]) void times(n);
    await pool.close();
    t.equal(await times(3), 300);
  });

  t.test('shards are dealt the items in turn', async (t) => {
    const shards = [{ index: 1, count: 2 }, { index: 2, count: 2 }, undefined];
    t.strictSame(
      shards.map((shard) => shardOf([1, 2, 3], shard)),
      [[1, 3], [2], [1, 2, 3]],
    );
  });
} else {
  serve((factor: number) => new Multiplier(factor));
}
