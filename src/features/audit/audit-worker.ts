import { workerData } from 'node:worker_threads';
import type { Problem } from '../../km/index.ts';
import { serveTasks } from '../../threads/worker-pool.ts';
import { Auditor } from './auditor.ts';
import type { Overview, Settings } from './messages.ts';

/** What a worker can be asked: the name of one of an auditor's methods, and its argument. */
export interface Jobs {
  readonly follow: Auditor['follow'];
  readonly overview: (nothing: undefined) => Overview;
  readonly sweepFrames: Auditor['sweepFrames'];
  readonly runTests: Auditor['runTests'];
  readonly searchEdit: Auditor['searchEdit'];
  readonly illustrate: Auditor['illustrate'];
}

export interface Job<Name extends keyof Jobs = keyof Jobs> {
  readonly name: Name;
  readonly argument: Parameters<Jobs[Name]>[0];
}

export interface JobResult<Name extends keyof Jobs = keyof Jobs> {
  readonly result: ReturnType<Jobs[Name]>;
  readonly refusal?: readonly Problem[];
}

// Thousands of questions may end in an error, and nobody reads their stacks.
Error.stackTraceLimit = 0;
// The first worker starts before the versions have been read, and is then told to follow them.
let auditor = workerData === undefined ? undefined : new Auditor(workerData as Settings);

serveTasks<Job, JobResult>(({ name, argument }) => {
  const result = auditor?.[name](argument as never);
  auditor ??= new Auditor(argument as Settings);
  return { result, refusal: auditor.refusal };
});
