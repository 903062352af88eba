import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/common/worker-pool.ts
import { parentPort, Worker } from "node:worker_threads";
var DEEP_STACK = { stackSizeMb: 256, maxYoungGenerationSizeMb: 96 };
var TASKS_PER_WORKER = 2;
var WorkerPool = class {
  constructor(entry, { size, data }) {
    this.entry = entry;
    this.workers = /* @__PURE__ */ new Map();
    this.newcomers = /* @__PURE__ */ new WeakSet();
    this.waiting = [];
    this.next = 0;
    this.size = size;
    this.data = data;
  }
  /** Starts a worker ahead of any task, so that it loads its code while the caller works out what to give it. */
  warmUp() {
    if (this.workers.size === 0) this.start();
  }
  /** Starts one more worker, which gets no other task until it has done this one. So no task waits for it to start. */
  enlist(trial) {
    const [worker, jobs] = this.start();
    const ignore = () => {
    };
    this.size++;
    this.newcomers.add(worker);
    jobs.push({ task: trial, resolve: ignore, reject: ignore });
    worker.postMessage(trial);
  }
  /** How many tasks have no result yet. */
  get backlog() {
    const given = [...this.workers.values()].reduce((sum, { length }) => sum + length, 0);
    return given + this.waiting.length - this.next;
  }
  /** Rejects if the worker dies during this task. Other tasks go on, on a new worker. */
  run(task) {
    return new Promise((resolve, reject) => {
      this.waiting.push({ task, resolve, reject });
      this.dispatch();
    });
  }
  /** Stops every worker. Tasks that are unfinished never settle. */
  async close() {
    const workers = [...this.workers.keys()];
    this.workers.clear();
    this.waiting = [];
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  dispatch() {
    while (this.next < this.waiting.length) {
      const ready = [...this.workers].filter(([each]) => !this.newcomers.has(each));
      let [worker, jobs] = ready.sort(([, a], [, b]) => a.length - b.length)[0] ?? [];
      if (jobs?.length !== 0 && this.workers.size < this.size) [worker, jobs] = this.start();
      if (jobs === void 0 || jobs.length >= TASKS_PER_WORKER) return;
      const job = this.waiting[this.next++];
      jobs.push(job);
      worker.postMessage(job.task);
    }
    this.waiting = [];
    this.next = 0;
  }
  start() {
    const worker = new Worker(this.entry, { workerData: this.data, resourceLimits: DEEP_STACK, execArgv: [] });
    const jobs = [];
    let cause;
    worker.on("message", (result) => {
      if (!this.workers.has(worker)) return;
      this.newcomers.delete(worker);
      jobs.shift()?.resolve(result);
      this.dispatch();
    });
    worker.on("error", (error) => {
      cause = error;
    });
    worker.on("exit", (code) => {
      if (!this.workers.delete(worker)) return;
      jobs.shift()?.reject(cause ?? new Error(`it exited with status ${code}`));
      this.waiting.splice(this.next, 0, ...jobs);
      this.dispatch();
    });
    this.workers.set(worker, jobs);
    return [worker, jobs];
  }
};
function serveTasks(handle) {
  parentPort?.on("message", (task) => parentPort?.postMessage(handle(task)));
}

export {
  TASKS_PER_WORKER,
  WorkerPool,
  serveTasks
};
