import { workerData } from 'node:worker_threads';
import { serveTasks } from '../threads/worker-pool.ts';
import { EngineService } from './engine-service.ts';
import type { Request, Service, Setup } from './protocol.ts';

const service: Service = new EngineService(workerData as Setup);

serveTasks(({ method, argument }: Request) => service[method](argument));
