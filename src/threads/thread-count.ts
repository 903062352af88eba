import { availableParallelism, freemem } from 'node:os';

interface Workload {
  /** How many threads the work would repay the start-up of. It need not be whole. */
  readonly repaid: number;
  /** The memory that one of them takes. */
  readonly bytesEach: number;
  /** The main thread does a share of the work too, and so needs a core. */
  readonly usesMainThread?: boolean;
}

/** How many workers to use when the user has not said: those that the work repays, and the cores and the free memory allow. */
export function workerCount({ repaid, bytesEach, usesMainThread = false }: Workload): number {
  const busy = Number(usesMainThread);
  const count = Math.floor(Math.min(repaid, freemem() / bytesEach, availableParallelism() - busy));
  return Math.max(1 - busy, count);
}
