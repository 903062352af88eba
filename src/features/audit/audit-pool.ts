import { workerCount } from '../../threads/thread-count.ts';
import { WorkerPool } from '../../threads/worker-pool.ts';
import type { Auditor } from './auditor.ts';
import type { AuditSettings } from './messages.ts';

/** Each thread loads both versions, which a KB repays with about this much text for each. */
const TEXT_PER_JOB = 150_000;
/** A thread's memory, in bytes: to start with, and for each character of the two versions. */
const JOB_MEMORY = { fixed: 200e6, perCharacter: 30 };
const MAX_DEFAULT_JOBS = 4;
/** Most audits are over before a second thread has loaded. So none starts until the work ahead is this many loads' worth. */
const LOADS_AHEAD = 3;

/**
 * The threads that an audit runs on. Even one job gets a worker, whose stack is deep enough for any question that keeps
 * to the engine's limits. A pool that stays warm is one worker, which follows the versions from one audit to the next.
 */
export class AuditPool extends WorkerPool<Auditor, AuditSettings> {
  /** The most threads that it will grow to. */
  jobs = 1;
  /** The limit under which the workers have loaded, if they have. */
  private maxSteps: number | undefined;
  private pace = { loadTime: Infinity, loadedAt: 0, finished: 0 };

  constructor(readonly options: { readonly staysWarm?: boolean } = {}) {
    super(new URL('./audit-worker.js', import.meta.url), 1);
  }

  /** Has the first worker load both versions. */
  async open(settings: AuditSettings, jobs: number | undefined): Promise<void> {
    const { staysWarm } = this.options;
    if (this.maxSteps !== undefined && this.maxSteps !== settings.maxSteps) await this.close();
    const start = performance.now();
    this.maxSteps = settings.maxSteps;
    this.jobs = staysWarm ? 1 : (jobs ?? defaultJobs(settings));
    this.setUp({ ...settings, staysWarm });
    await this.call('refuseIfIncomplete');
    const loadedAt = performance.now();
    this.pace = { loadTime: loadedAt - start, loadedAt, finished: 0 };
    if (jobs !== undefined) this.grow();
  }

  /** Gives the call's result, and adds threads if the calls so far show that those still waiting would repay them. */
  async paced<Result>(call: Promise<Result>): Promise<Result> {
    const result = await call;
    const { pace } = this;
    pace.finished++;
    const spent = performance.now() - pace.loadedAt;
    // The first calls are slow, before the compiler has warmed up.
    if (spent >= pace.loadTime && (spent / pace.finished) * this.backlog > LOADS_AHEAD * pace.loadTime) this.grow();
    return result;
  }

  private grow(): void {
    while (this.size < this.jobs) this.addWorker('overview');
  }
}

function defaultJobs({ base, head }: AuditSettings): number {
  const characters = base.characters + head.characters;
  const bytesEach = JOB_MEMORY.fixed + JOB_MEMORY.perCharacter * characters;
  return workerCount({ repaid: Math.min(characters / 2 / TEXT_PER_JOB, MAX_DEFAULT_JOBS), bytesEach });
}
