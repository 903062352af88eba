import { setFlagsFromString } from 'node:v8';

/**
 * The engine is many small functions with no hot spot, so V8's default inlining takes longer than it ever repays.
 * This holds for the whole process, so the library leaves it alone. Node's own modules load more slowly after it.
 */
export function tuneCompiler(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
}
