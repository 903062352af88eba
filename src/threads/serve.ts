import { parentPort } from 'node:worker_threads';
import { asRefusal } from '../kb/refusal.ts';
import type { Problem } from '../km/index.ts';

/** An object whose public members are all methods. Their arguments and results must be plain data. */
export type Methods<Service> = Record<keyof Service, (...args: never[]) => unknown>;

export interface Request<Service, Setup> {
  readonly method: keyof Service;
  readonly args: never[];
  /** Present in a worker's first request, and in the first after each `WorkerPool.setUp`. */
  readonly setup?: Setup;
}

export type Response<Result> = { readonly result: Result } | { readonly problems: readonly Problem[] };

/** What a service tells its pool unasked, as during a long call. */
export interface Told<News> {
  readonly news: News;
}

/**
 * Makes the present thread answer a `WorkerPool`'s calls, with the service that `create` makes of the pool's setup.
 * A call ends before the next starts, though it is async. A `Refusal` goes back to the caller. Any other exception ends the thread.
 */
export function serve<Service extends Methods<Service>, Setup, News = never>(
  create: (setup: Setup, previous: Service | undefined, tell: (news: News) => void) => Service,
): void {
  let service: Service;
  const tell = (news: News): void => parentPort?.postMessage({ news } satisfies Told<News>);
  const respond = async ({ method, args, setup }: Request<Service, Setup>): Promise<Response<unknown>> => {
    try {
      if (setup !== undefined) service = create(setup, service, tell);
      return { result: await service[method](...args) };
    } catch (error) {
      return { problems: asRefusal(error).problems };
    }
  };
  let last = Promise.resolve();
  parentPort?.on('message', (request: Request<Service, Setup>) => {
    last = last.then(async () => parentPort?.postMessage(await respond(request)));
  });
}
