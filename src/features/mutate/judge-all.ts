import { availableParallelism, freemem } from 'node:os';
import { Refusal } from '../../kb/refusal.ts';
import { WorkerPool } from '../../threads/worker-pool.ts';
import { batchesOf } from './choose-mutants.ts';
import type { Mutant } from './operators/mutant.ts';
import type { MutateOptions } from './options.ts';
import type { Batch, Brief, TestedKb, Verdict } from './trial/brief.ts';
import type { Effort } from './trial/witness-finder.ts';

/** What a survivor may get in a small KB. */
const FULL_EFFORT: Effort = { maxSteps: 100_000, maxScenarios: 1000 };
/** With more mutants than this, they share the effort of this many. */
const MOST_FULL_SEARCHES = 1000;
/** A scenario costs more in a large KB, so a mutant counts once for each so many characters of it. */
const CHARACTERS_PER_SHARE = 40_000;
const LEAST_SHARE = 0.04;
/** Fewer than this do not repay another thread, which must load the KB and run the specs first. */
const MUTANTS_PER_JOB = 400;
/** A thread holds the KB three times. */
const MEMORY_PER_JOB = 3;

interface JudgingOptions extends Pick<MutateOptions, 'jobs' | 'shard' | 'onProgress'> {
  /** The part of the usual effort that a search gets. Default: 1. */
  readonly patience?: number;
}

/** Tries the mutants on worker threads, and gives their verdicts in order. Throws `Refusal` if a thread dies. */
export async function judgeAll(
  { settings, origin, kbs }: Omit<Brief, 'effort'>,
  mutants: readonly Mutant[],
  options: JudgingOptions,
): Promise<Verdict[]> {
  const brief: Brief = {
    settings,
    origin,
    kbs: kbs.map(({ paths, files, characters, tasks }) => ({ paths, files, characters, tasks })),
    effort: effortFor(mutants.length * (options.shard?.count ?? 1), kbs, options.patience),
  };
  const size = options.jobs ?? jobsFor(mutants.length);
  const pool = new WorkerPool<Batch, Verdict[]>(new URL('./mutate-worker.js', import.meta.url), { size, data: brief });
  const progress = { done: 0, mutants: mutants.length, survived: 0 };
  const judge = async (batch: Batch): Promise<Verdict[]> => {
    const verdicts = await pool.run(batch).catch((error: Error) => refuseAfterDeath(batch, error));
    progress.done += verdicts.length;
    progress.survived += verdicts.filter(({ status }) => status === 'survived').length;
    options.onProgress?.({ ...progress });
    return verdicts;
  };
  options.onProgress?.({ ...progress });
  try {
    return (await Promise.all(batchesOf(mutants).map(judge))).flat();
  } finally {
    await pool.close();
  }
}

function refuseAfterDeath({ file }: Batch, { message }: Error): never {
  throw new Refusal([
    { severity: 'error', code: 'internal', message: `The thread that tried the mutants of ${file} died: ${message}` },
  ]);
}

function effortFor(mutants: number, kbs: readonly TestedKb[], patience = 1): Effort {
  const weight = Math.max(1, ...kbs.map(({ characters }) => characters / CHARACTERS_PER_SHARE));
  const share = Math.max(LEAST_SHARE, patience * Math.min(1, MOST_FULL_SEARCHES / (weight * mutants)));
  return { maxSteps: share * FULL_EFFORT.maxSteps, maxScenarios: share * FULL_EFFORT.maxScenarios };
}

function jobsFor(mutants: number): number {
  const fit = Math.floor(freemem() / (MEMORY_PER_JOB * process.memoryUsage.rss()));
  return Math.max(1, Math.min(Math.floor(mutants / MUTANTS_PER_JOB), fit, availableParallelism()));
}
