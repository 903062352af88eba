import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** What evaluation may keep, in bytes, beside the KB's own text. */
const ALLOWANCE = 600 * 2 ** 20;
/** Room for a KB as it is loaded, in two versions. */
const BYTES_PER_CHARACTER = 64;
/** Beyond this share of its heap V8 may die before the next check. */
const SAFE_SHARE = 0.55;
/** Garbage may overshoot the limit by this factor, so that a heap near the limit is not collected at every check. */
const SLACK = 1.15;

/** Engines on one thread share its heap, so each leaves room for the largest. */
let mostCharacters = 0;
let collectGarbage: (() => void) | undefined;

function liveBytes(): number {
  if (collectGarbage === undefined) {
    setFlagsFromString('--expose-gc');
    collectGarbage = runInNewContext('gc') as () => void;
  }
  collectGarbage();
  return getHeapStatistics().used_heap_size;
}

/**
 * An engine's `isOutOfMemory`. It measures how the heap has grown since this call. With `sharesHeap`, the heap is a
 * program's that may grow for reasons of its own, and only V8's own limit counts.
 */
export function memoryGuard({ sharesHeap = false } = {}): (charactersLoaded: number) => boolean {
  const atStart = getHeapStatistics();
  const ceiling = SAFE_SHARE * atStart.heap_size_limit;
  return (charactersLoaded) => {
    mostCharacters = Math.max(mostCharacters, charactersLoaded);
    const allowed = atStart.used_heap_size + ALLOWANCE + BYTES_PER_CHARACTER * mostCharacters;
    const limit = sharesHeap ? ceiling : Math.min(allowed, ceiling);
    return getHeapStatistics().used_heap_size > SLACK * limit && liveBytes() > limit;
  };
}
