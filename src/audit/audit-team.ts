import { availableParallelism, freemem } from 'node:os';
import { WorkerPool } from '../common/worker-pool.ts';
import { Refusal } from '../kb/refusal.ts';
import type { Job, JobResult, Jobs } from './audit-worker.ts';
import type { Settings } from './auditor.ts';

/** Each thread loads both versions, which a KB repays with about this much text for each. */
const TEXT_PER_JOB = 150_000;
/** A thread's memory, in bytes: to start with, and for each character of the two versions. */
const JOB_MEMORY = { fixed: 200e6, perCharacter: 30 };
const MAX_DEFAULT_JOBS = 4;
/** Most audits are over before a second thread has loaded. So none starts until the questions have taken this many loads' time. */
const PATIENCE = 1.5;

/**
 * The threads that an audit runs on. Even one job gets a worker, whose stack is deep enough for any question that keeps
 * to the engine's limits. A team that stays warm is one worker, which follows the versions from one audit to the next.
 */
export class AuditTeam {
  private pool: WorkerPool<Job, JobResult> | undefined;
  private maxSteps = 0;
  private openedAt = 0;
  private growsAt: number | undefined;
  /** The most threads that it will use. */
  size = 0;

  constructor(readonly options: { readonly staysWarm?: boolean } = {}) {}

  async open(settings: Settings, jobs: number | undefined): Promise<void> {
    const { staysWarm } = this.options;
    if (this.pool && settings.maxSteps === this.maxSteps) return this.run('follow', settings);
    await this.close();
    this.size = staysWarm ? 1 : (jobs ?? defaultJobs(settings));
    this.openedAt = performance.now();
    this.growsAt = undefined;
    this.pool = new WorkerPool(new URL('./audit-worker.js', import.meta.url), {
      size: jobs === undefined ? 1 : this.size,
      data: { ...settings, staysWarm },
    });
    this.maxSteps = settings.maxSteps;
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
    await pool?.close();
  }

  /** The first result comes when the versions are loaded. */
  private growIfSlow(): void {
    const now = performance.now();
    this.growsAt ??= now + PATIENCE * (now - this.openedAt);
    if (this.pool && now > this.growsAt) this.pool.size = this.size;
  }
}

function defaultJobs({ base, head }: Settings): number {
  const characters = base.characters + head.characters;
  const repaid = characters / 2 / TEXT_PER_JOB;
  const fit = freemem() / (JOB_MEMORY.fixed + JOB_MEMORY.perCharacter * characters);
  return Math.max(1, Math.floor(Math.min(repaid, fit, availableParallelism(), MAX_DEFAULT_JOBS)));
}
