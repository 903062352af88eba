import { workerData } from 'node:worker_threads';
import { serveTasks } from '../common/worker-pool.ts';
import type { Problem } from '../km/index.ts';
import { Auditor, type Settings, type Tally } from './auditor.ts';

/** One of `count` parts of the frames. `index` counts from 0. */
export interface Part {
  readonly index: number;
  readonly count: number;
}

export interface PartResult extends Tally {
  /** With the first part only. */
  readonly loading?: { readonly problems: readonly Problem[]; readonly oldErrors: number };
  readonly refusal?: readonly Problem[];
}

// Thousands of questions may end in an error, and nobody reads their stacks.
Error.stackTraceLimit = 0;

const auditor = new Auditor(workerData as Settings);

serveTasks<Part, PartResult>(({ index, count }) => {
  const { problems, oldErrors } = auditor;
  const tally = auditor.audit(index, count);
  return { ...tally, refusal: auditor.refusal, ...(index === 0 && { loading: { problems, oldErrors } }) };
});
