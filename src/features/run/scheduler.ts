import { setImmediate as nextTurn } from 'node:timers/promises';
import { secondsSince } from '../../common/seconds-since.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import { asRefusal } from '../../kb/refusal.ts';
import { workerCount } from '../../threads/thread-count.ts';
import { CALLS_PER_WORKER, WorkerPool } from '../../threads/worker-pool.ts';
import { failAll, testResult } from './checks/verdict.ts';
import { Executor } from './executor.ts';
import { StackOverflow } from './sessions/session.ts';
import { Sessions } from './sessions/sessions.ts';
import { type RunSettings, type Task, type TaskResult, testsOf, type WorkerSetup, withoutTerms } from './task.ts';

/** What a new worker spends on starting and warming up, apart from loading a KB. V8 compiles the engine anew for each. */
const WARM_UP_SECONDS = 1.5;
/** The main thread lets output and signals through at least this often, between tests. */
const TURN_SECONDS = 0.05;

/**
 * Decides where each task runs. One job means the main thread, and several mean that many workers.
 * By default the main thread starts alone, and takes on workers once it sees enough work ahead to repay them.
 * Whatever overflows the main thread's stack goes to a worker, whose stack is far deeper.
 */
export class Scheduler {
  private readonly executor: Executor | undefined;
  private readonly pool: WorkerPool<Executor, WorkerSetup>;
  private readonly deepSuites = new Set<number>();
  /** How many workers take tasks as they come. */
  private workers: number;

  constructor(
    private readonly settings: RunSettings,
    files: KbFiles,
    private readonly jobs: number | undefined,
    /** The main thread's. */
    private readonly sessions = new Sessions(),
  ) {
    this.workers = jobs !== undefined && jobs > 1 ? jobs : 0;
    this.executor = this.workers === 0 ? new Executor(settings, files, sessions) : undefined;
    const entry = new URL('./run-worker.js', import.meta.url);
    this.pool = new WorkerPool(entry, Math.max(1, this.workers), { settings, origin: files.origin });
  }

  /** Gives each task's result, in the order of the tasks. */
  async *run(tasks: readonly Task[]): AsyncGenerator<[Task, TaskResult]> {
    const results: (TaskResult | Promise<TaskResult> | undefined)[] = [];
    const pace = new Pace(tasks);
    let inFlight = 0;
    const sendToWorker = (index: number): void => {
      inFlight++;
      results[index] = this.onWorker(tasks[index]).then((result) => {
        inFlight--;
        results[index] = result;
        feedWorkers();
        return result;
      });
    };
    const feedWorkers = (): void => {
      while (inFlight < this.workers * CALLS_PER_WORKER && results.length < tasks.length) sendToWorker(results.length);
    };

    let lastTurn = performance.now();
    for (const [index, task] of tasks.entries()) {
      feedWorkers();
      while (this.executor && results.length < tasks.length && !isDone(results[index])) {
        const next = results.length;
        const result = pace.time(next, () => this.onMainThread(tasks[next]));
        if (result) results[next] = result;
        else sendToWorker(next);
        if (this.jobs === undefined && this.workers === 0) this.addWorkersIfRepaid(pace);
        if (inFlight === 0 && secondsSince(lastTurn) < TURN_SECONDS) continue;
        await nextTurn();
        lastTurn = performance.now();
      }
      const result = await results[index];
      if (result) yield [task, result];
    }
  }

  close(): Promise<void> {
    this.workers = 0;
    return this.pool.close();
  }

  /** Undefined if the task needs a deeper stack. */
  private onMainThread(task: Task): TaskResult | undefined {
    if (this.deepSuites.has(task.suite)) return undefined;
    try {
      return this.skipped(task) ?? this.executor?.execute(task);
    } catch (error) {
      if (!(error instanceof StackOverflow)) throw error;
      this.deepSuites.add(task.suite);
      return undefined;
    }
  }

  private async onWorker(task: Task): Promise<TaskResult> {
    try {
      return this.skipped(task) ?? (await this.pool.call('executeOrFail', { ...task, work: withoutTerms(task.work) }));
    } catch (error) {
      return failAll(this.settings.fixtures[task.suite].file, task.work, asRefusal(error).problems[0]);
    }
  }

  private skipped({ suite, work }: Task): TaskResult | undefined {
    const [test] = testsOf(work);
    return test?.skip ? { tests: [testResult(this.settings.fixtures[suite].file, test, [], 0)] } : undefined;
  }

  private addWorkersIfRepaid(pace: Pace): void {
    const { loadSeconds } = this.sessions;
    const repaid = pace.secondsLeft(loadSeconds) / (2 * (WARM_UP_SECONDS + loadSeconds));
    if (repaid < 1) return;
    this.workers = workerCount({ repaid, bytesEach: 2 * process.memoryUsage.rss(), usesMainThread: true });
    this.pool.size = Math.max(1, this.workers);
  }
}

function isDone(result: TaskResult | Promise<TaskResult> | undefined): boolean {
  return result !== undefined && !(result instanceof Promise);
}

/** Estimates how long the remaining tasks would take the main thread. */
class Pace {
  private readonly total: number;
  private done = 0;
  private seconds = 0;

  constructor(private readonly tasks: readonly Task[]) {
    this.total = tasks.reduce((sum, task) => sum + sizeOf(task), 0);
  }

  time<Result>(index: number, work: () => Result): Result {
    const start = performance.now();
    const result = work();
    this.seconds += secondsSince(start);
    this.done += sizeOf(this.tasks[index]);
    return result;
  }

  /** Zero until there is enough to judge by: the first tests run slowly, before the compiler has warmed up. */
  secondsLeft(loadSeconds: number): number {
    const testing = this.seconds - loadSeconds;
    return testing < WARM_UP_SECONDS ? 0 : (testing / this.done) * (this.total - this.done);
  }
}

function sizeOf({ work }: Task): number {
  return work.kind === 'steps' ? work.test.steps.length : Math.max(1, testsOf(work).length) * 10;
}
