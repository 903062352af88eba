import { workerData } from 'node:worker_threads';
import { serveTasks } from '../../threads/worker-pool.ts';
import { failAll } from './checks/verdict.ts';
import { Executor } from './executor.ts';
import { StackOverflow } from './sessions/session.ts';
import type { Settings, Task, TaskResult } from './task.ts';

const settings = workerData as Settings;
const executor = new Executor(settings);

serveTasks((task: Task): TaskResult => {
  try {
    return executor.execute(task);
  } catch (error) {
    if (!(error instanceof StackOverflow)) throw error;
    // There is no deeper stack to go on to.
    const message = 'The evaluation went too deep: a rule may be calling itself without end.';
    return failAll(settings.fixtures[task.suite].file, task.work, { ...error.problem, code: 'depth-limit', message });
  }
});
