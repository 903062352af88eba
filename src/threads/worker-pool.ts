import { type ResourceLimits, Worker } from 'node:worker_threads';
import { Refusal, refusal } from '../kb/refusal.ts';
import type { Methods, Response, Told } from './serve.ts';

/** Room for honest recursion, such as a rule that follows a chain of thousands of links. */
export const DEEP_STACK: ResourceLimits = { stackSizeMb: 256, maxYoungGenerationSizeMb: 96 };

/** With its next call at hand, a worker need not wait for a busy main thread. */
export const CALLS_PER_WORKER = 2;

interface Call {
  readonly request: object;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

interface Thread {
  readonly worker: Worker;
  /** Those that it has been sent and has not answered, in order. */
  readonly calls: Call[];
  hasSetup: boolean;
  /** True while it is to get no further call. */
  isStarting?: boolean;
}

/** Calls the methods of a `Service` on worker threads, whose `entry` file calls `serve`. Calls start in the order given. */
export class WorkerPool<Service extends Methods<Service>, Setup, News = never> {
  protected readonly limits = DEEP_STACK;
  onNews: ((news: News) => void) | undefined;
  private readonly threads = new Set<Thread>();
  private waiting: Call[] = [];
  private next = 0;

  constructor(
    private readonly entry: URL,
    /** The most workers to start. They start as calls arrive. */
    public size: number,
    /** What each worker makes its service of. It is needed before the first call. */
    private setup?: Setup,
  ) {}

  /** Each worker makes its service anew of this, ahead of its next call. */
  setUp(setup: Setup): void {
    this.setup = setup;
    for (const thread of this.threads) thread.hasSetup = false;
  }

  /** Rejects with a `Refusal` if the method throws one, or if the worker dies. Other calls then go on, on a new worker. */
  call<Name extends keyof Service>(
    method: Name,
    ...args: Parameters<Service[Name]>
  ): Promise<Awaited<ReturnType<Service[Name]>>> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ request: { method, args }, resolve, reject });
      this.dispatch();
    });
  }

  /** Starts a worker ahead of any call, so that it loads its code while the caller works out the setup. It keeps no process alive. */
  warmUp(): void {
    if (this.threads.size === 0) this.start().worker.unref();
  }

  /** Starts one more worker, which gets no other call until it has answered this one. So no call waits for it to start. */
  addWorker<Name extends keyof Service>(method: Name, ...args: Parameters<Service[Name]>): void {
    const thread = this.start();
    const ignore = (): void => {};
    this.size++;
    thread.isStarting = true;
    this.send(thread, { request: { method, args }, resolve: ignore, reject: ignore });
  }

  /** How many calls have no result yet. */
  get backlog(): number {
    return [...this.threads].reduce((sum, { calls }) => sum + calls.length, this.waiting.length - this.next);
  }

  /** Stops every worker. Calls that are unfinished never settle. A later call starts a new one. */
  async close(): Promise<void> {
    const threads = [...this.threads];
    this.threads.clear();
    this.waiting = [];
    this.next = 0;
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
  }

  /** Gives up the calls that are under way, as if their workers had died. */
  abandon(): void {
    for (const { worker, calls } of this.threads) if (calls.length > 0) void worker.terminate();
  }

  private dispatch(): void {
    while (this.next < this.waiting.length) {
      const ready = [...this.threads].filter(({ isStarting }) => !isStarting);
      let thread = ready.sort((a, b) => a.calls.length - b.calls.length).at(0);
      if (thread?.calls.length !== 0 && this.threads.size < this.size) thread = this.start();
      if (thread === undefined || thread.calls.length >= CALLS_PER_WORKER) return;
      this.send(thread, this.waiting[this.next++]);
    }
    this.waiting = [];
    this.next = 0;
  }

  private send(thread: Thread, call: Call): void {
    thread.worker.ref();
    thread.calls.push(call);
    thread.worker.postMessage(thread.hasSetup ? call.request : { ...call.request, setup: this.setup });
    thread.hasSetup = true;
  }

  private start(): Thread {
    const worker = new Worker(this.entry, { resourceLimits: this.limits, execArgv: [] });
    const thread: Thread = { worker, calls: [], hasSetup: false };
    let cause: string | undefined;
    worker.on('message', (response: Response<unknown> | Told<News>) => {
      if (!this.threads.has(thread)) return;
      if ('news' in response) return this.onNews?.(response.news);
      thread.isStarting = false;
      const call = thread.calls.shift();
      if ('result' in response) call?.resolve(response.result);
      else call?.reject(new Refusal(response.problems));
      this.dispatch();
    });
    worker.on('error', ({ message }) => {
      cause = message;
    });
    worker.on('exit', (code) => {
      if (!this.threads.delete(thread)) return;
      const reason = cause ?? `it exited with status ${code}`;
      thread.calls.shift()?.reject(refusal('internal', `A worker thread died: ${reason}`));
      this.waiting.splice(this.next, 0, ...thread.calls);
      this.dispatch();
    });
    this.threads.add(thread);
    return thread;
  }
}
