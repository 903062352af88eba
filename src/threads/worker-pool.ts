import { parentPort, type ResourceLimits, Worker } from 'node:worker_threads';

/** Room for honest recursion, such as a rule that follows a chain of thousands of links. */
const DEEP_STACK: ResourceLimits = { stackSizeMb: 256, maxYoungGenerationSizeMb: 96 };

/** With its next task at hand, a worker need not wait for a busy main thread. */
export const TASKS_PER_WORKER = 2;

interface Job<Task, Result> {
  readonly task: Task;
  resolve(result: Result): void;
  reject(error: Error): void;
}

export interface PoolOptions {
  /** The most workers to start. They start as tasks arrive. */
  readonly size: number;
  /** Each worker's `workerData`. */
  readonly data?: unknown;
}

/** Runs tasks on worker threads whose entry file calls `serveTasks`. Tasks start in the order given. */
export class WorkerPool<Task, Result> {
  size: number;
  data: unknown;
  private readonly workers = new Map<Worker, Job<Task, Result>[]>();
  private readonly newcomers = new WeakSet<Worker>();
  private waiting: Job<Task, Result>[] = [];
  private next = 0;

  constructor(
    private readonly entry: URL,
    { size, data }: PoolOptions,
  ) {
    this.size = size;
    this.data = data;
  }

  /** Starts a worker ahead of any task, so that it loads its code while the caller works out what to give it. */
  warmUp(): void {
    if (this.workers.size === 0) this.start();
  }

  /** Starts one more worker, which gets no other task until it has done this one. So no task waits for it to start. */
  enlist(trial: Task): void {
    const [worker, jobs] = this.start();
    const ignore = (): void => {};
    this.size++;
    this.newcomers.add(worker);
    jobs.push({ task: trial, resolve: ignore, reject: ignore });
    worker.postMessage(trial);
  }

  /** How many tasks have no result yet. */
  get backlog(): number {
    const given = [...this.workers.values()].reduce((sum, { length }) => sum + length, 0);
    return given + this.waiting.length - this.next;
  }

  /** Rejects if the worker dies during this task. Other tasks go on, on a new worker. */
  run(task: Task): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ task, resolve, reject });
      this.dispatch();
    });
  }

  /** Stops every worker. Tasks that are unfinished never settle. */
  async close(): Promise<void> {
    const workers = [...this.workers.keys()];
    this.workers.clear();
    this.waiting = [];
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  private dispatch(): void {
    while (this.next < this.waiting.length) {
      const ready = [...this.workers].filter(([each]) => !this.newcomers.has(each));
      let [worker, jobs] = ready.sort(([, a], [, b]) => a.length - b.length)[0] ?? [];
      if (jobs?.length !== 0 && this.workers.size < this.size) [worker, jobs] = this.start();
      if (jobs === undefined || jobs.length >= TASKS_PER_WORKER) return;
      const job = this.waiting[this.next++];
      jobs.push(job);
      worker.postMessage(job.task);
    }
    this.waiting = [];
    this.next = 0;
  }

  private start(): [Worker, Job<Task, Result>[]] {
    const worker = new Worker(this.entry, { workerData: this.data, resourceLimits: DEEP_STACK, execArgv: [] });
    const jobs: Job<Task, Result>[] = [];
    let cause: Error | undefined;
    worker.on('message', (result: Result) => {
      if (!this.workers.has(worker)) return;
      this.newcomers.delete(worker);
      jobs.shift()?.resolve(result);
      this.dispatch();
    });
    worker.on('error', (error) => {
      cause = error;
    });
    worker.on('exit', (code) => {
      if (!this.workers.delete(worker)) return;
      jobs.shift()?.reject(cause ?? new Error(`it exited with status ${code}`));
      this.waiting.splice(this.next, 0, ...jobs);
      this.dispatch();
    });
    this.workers.set(worker, jobs);
    return [worker, jobs];
  }
}

/** Makes the present worker thread answer a pool's tasks. */
export function serveTasks<Task, Result>(handle: (task: Task) => Result): void {
  parentPort?.on('message', (task: Task) => parentPort?.postMessage(handle(task)));
}
