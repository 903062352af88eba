import { workerData } from 'node:worker_threads';
import type { Origin } from '../../kb/files/kb-files.ts';
import { openFiles } from '../../kb/files/open-files.ts';
import { serveTasks } from '../../threads/worker-pool.ts';
import { failAll } from './checks/verdict.ts';
import { Executor } from './executor.ts';
import { StackOverflow } from './sessions/session.ts';
import type { Settings, Task, TaskResult } from './task.ts';

const { settings, origin } = workerData as { settings: Settings; origin: Origin };
const executor = new Executor(settings, openFiles(origin, settings.cwd));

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
