import { groupBy } from '../../common/collections.ts';
import { asRefusal, Refusal } from '../../kb/refusal.ts';
import { workerCount } from '../../threads/thread-count.ts';
import { WorkerPool } from '../../threads/worker-pool.ts';
import { allowanceOf } from './allowed-mutants.ts';
import type { Batch, MutantVerdict, MutationPlan, TestedKb } from './execution/messages.ts';
import type { MutantExecutor } from './execution/mutant-executor.ts';
import type { Keeping, SearchBudget } from './execution/witness-finder.ts';
import type { Mutant } from './operators/mutant.ts';
import type { MutateOptions } from './options.ts';

/** Mutants are tried in batches of about this many. A batch holds all those of a statement, which share their witnesses. */
const BATCH_SIZE = 60;
/** What a survivor may get in a small KB. */
const FULL_BUDGET: SearchBudget = { maxSteps: 100_000, maxScenarios: 1000 };
/** Few witnesses take more, and a mutant that has none takes them all. */
const MOST_SCENARIOS = 500;
/** With more mutants than this, they share the budget of this many. */
const MOST_FULL_SEARCHES = 1000;
/** A scenario costs more in a large KB, so a mutant counts once for each so many characters of it. */
const CHARACTERS_PER_SHARE = 40_000;
const LEAST_SHARE = 0.04;
/** Fewer than this do not repay another thread, which must load the KB and run the specs first. */
const MUTANTS_PER_JOB = 150;
/** A thread holds the KB three times. */
const MEMORY_PER_JOB = 3;

interface RunningOptions extends Pick<MutateOptions, 'jobs' | 'shard' | 'onProgress'>, Keeping {
  /** The part of the usual budget that a search gets. Default: 1. */
  readonly patience?: number;
}

/** Tries the mutants on worker threads, and gives their verdicts in order. Throws `Refusal` if a thread dies. */
export async function runMutants(
  { settings, origin, kbs }: Omit<MutationPlan, 'searchBudget'>,
  mutants: readonly Mutant[],
  options: RunningOptions,
): Promise<MutantVerdict[]> {
  const plan: MutationPlan = {
    settings,
    origin,
    kbs: kbs.map(({ paths, files, characters, tasks }) => ({ paths, files, characters, tasks })),
    keepsTests: options.keepsTests,
    hasCover: options.hasCover,
    searchBudget: searchBudgetFor(mutants.length * (options.shard?.count ?? 1), kbs, options.patience),
  };
  const bytesEach = MEMORY_PER_JOB * process.memoryUsage.rss();
  const size = options.jobs ?? workerCount({ repaid: mutants.length / MUTANTS_PER_JOB, bytesEach });
  const pool = new WorkerPool<MutantExecutor, MutationPlan>(new URL('./mutate-worker.js', import.meta.url), size, plan);
  const progress = { done: 0, mutants: mutants.length, survived: 0 };
  const run = async (batch: Batch): Promise<MutantVerdict[]> => {
    const verdicts = await pool.call('verdictsOn', batch).catch((error) => {
      throw new Refusal(asRefusal(error).problems.map((problem) => ({ file: batch.file, ...problem })));
    });
    progress.done += verdicts.length;
    progress.survived += verdicts.filter(({ status }) => status === 'survived').length;
    options.onProgress?.({ ...progress });
    return verdicts;
  };
  options.onProgress?.({ ...progress });
  try {
    return (await Promise.all(batchesOf(mutants).map(run))).flat();
  } finally {
    await pool.close();
  }
}

function batchesOf(mutants: readonly Mutant[]): Batch[] {
  const batches: Mutant[][] = [];
  for (const group of groupBy(mutants, ({ statement }) => statement).values()) {
    const last = batches.at(-1);
    if (last && last[0].source === group[0].source && last.length < BATCH_SIZE) last.push(...group);
    else batches.push([...group]);
  }
  return batches.map((batch) => ({
    file: batch[0].source.file,
    mutants: batch.map((mutant) => {
      const { offset, end, replacement, operator, statement } = mutant;
      const isAllowed = allowanceOf(mutant) !== undefined;
      return { offset, end, replacement, operator, statementAt: statement.range.offset, isAllowed };
    }),
  }));
}

function searchBudgetFor(mutants: number, kbs: readonly TestedKb[], patience = 1): SearchBudget {
  const weight = Math.max(1, ...kbs.map(({ characters }) => characters / CHARACTERS_PER_SHARE));
  const share = Math.max(LEAST_SHARE, patience * Math.min(1, MOST_FULL_SEARCHES / (weight * mutants)));
  const maxScenarios = Math.min(share * FULL_BUDGET.maxScenarios, MOST_SCENARIOS);
  return { maxSteps: share * FULL_BUDGET.maxSteps, maxScenarios };
}
