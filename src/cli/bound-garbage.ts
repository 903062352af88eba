// V8 lets a heap grow to four times what is alive. That saves a short run some time, and costs a long one a gigabyte.
import { setFlagsFromString } from 'node:v8';

const LONG_RUN_MILLISECONDS = 4000;

let timer: NodeJS.Timeout | undefined;

/** Takes effect once the run has shown itself to be long. */
export function boundGarbageInTime(): void {
  timer = setTimeout(() => boundGarbage(150), LONG_RUN_MILLISECONDS).unref();
}

/** From now on, a heap is collected once it has grown by so much. */
export function boundGarbage(percent: number): void {
  clearTimeout(timer);
  setFlagsFromString(`--heap-growing-percent=${percent}`);
}
