import { availableParallelism, freemem } from 'node:os';
import { Refusal } from '../../kb/refusal.ts';
import { WorkerPool } from '../../threads/worker-pool.ts';
import type { Job, JobResult, Jobs } from './audit-worker.ts';
import type { Settings } from './messages.ts';

/** Each thread loads both versions, which a KB repays with about this much text for each. */
const TEXT_PER_JOB = 150_000;
/** A thread's memory, in bytes: to start with, and for each character of the two versions. */
const JOB_MEMORY = { fixed: 200e6, perCharacter: 30 };
const MAX_DEFAULT_JOBS = 4;
/** Most audits are over before a second thread has loaded. So none starts until the work ahead is this many loads' worth. */
const LOADS_AHEAD = 3;

/**
 * The threads that an audit runs on. Even one job gets a worker, whose stack is deep enough for any question that keeps
 * to the engine's limits. A team that stays warm is one worker, which follows the versions from one audit to the next.
 */
export class AuditTeam {
  private pool: WorkerPool<Job, JobResult> | undefined;
  /** The limit under which the workers have loaded, if they have. */
  private maxSteps: number | undefined;
  private pace = { loadTime: Infinity, loadedAt: 0, finished: 0 };
  /** The most threads that it will use. */
  size = 0;

  constructor(readonly options: { readonly staysWarm?: boolean } = {}) {}

  /** Lets the first worker load its code while the versions are read. */
  prepare(): WorkerPool<Job, JobResult> {
    this.pool ??= new WorkerPool(new URL('./audit-worker.js', import.meta.url), { size: 1 });
    this.pool.warmUp();
    return this.pool;
  }

  async open(settings: Settings, jobs: number | undefined): Promise<void> {
    const { staysWarm } = this.options;
    if (this.maxSteps !== undefined && this.maxSteps !== settings.maxSteps) await this.close();
    const start = performance.now();
    const pool = this.prepare();
    const brief = { ...settings, staysWarm };
    this.maxSteps = settings.maxSteps;
    this.size = staysWarm ? 1 : (jobs ?? defaultJobs(settings));
    await this.run('follow', brief);
    const loadedAt = performance.now();
    this.pace = { loadTime: loadedAt - start, loadedAt, finished: 0 };
    pool.data = brief;
    if (jobs !== undefined) this.grow(pool);
  }

  /** Throws `Refusal` if the result would not count. */
  async run<Name extends keyof Jobs>(name: Name, argument: Job<Name>['argument']): Promise<JobResult<Name>['result']> {
    if (this.pool === undefined) throw new TypeError('The team is not open.');
    const { result, refusal } = await this.pool.run({ name, argument }).catch((error: Error) => {
      const message = `The audit stopped, because a worker thread died: ${error.message}`;
      throw new Refusal([{ severity: 'error', code: 'internal', message }]);
    });
    if (refusal) throw new Refusal(refusal);
    this.growIfSlow();
    return result as JobResult<Name>['result'];
  }

  async close(): Promise<void> {
    const { pool } = this;
    this.pool = undefined;
    this.maxSteps = undefined;
    await pool?.close();
  }

  private growIfSlow(): void {
    const { pool, pace } = this;
    pace.finished++;
    const spent = performance.now() - pace.loadedAt;
    // The first tasks are slow, before the compiler has warmed up.
    if (pool === undefined || spent < pace.loadTime) return;
    if ((spent / pace.finished) * pool.backlog > LOADS_AHEAD * pace.loadTime) this.grow(pool);
  }

  private grow(pool: WorkerPool<Job, JobResult>): void {
    while (pool.size < this.size) pool.enlist({ name: 'overview', argument: undefined });
  }
}

function defaultJobs({ base, head }: Settings): number {
  const characters = base.characters + head.characters;
  const repaid = characters / 2 / TEXT_PER_JOB;
  const fit = freemem() / (JOB_MEMORY.fixed + JOB_MEMORY.perCharacter * characters);
  return Math.max(1, Math.floor(Math.min(repaid, fit, availableParallelism(), MAX_DEFAULT_JOBS)));
}
