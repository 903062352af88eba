import { workerData } from 'node:worker_threads';
import { serveTasks } from '../../threads/worker-pool.ts';
import type { Batch, Brief, Verdict } from './trial/brief.ts';
import { Judge } from './trial/judge.ts';

const judge = new Judge(workerData as Brief);

serveTasks((batch: Batch): Verdict[] => judge.verdictsOn(batch));
