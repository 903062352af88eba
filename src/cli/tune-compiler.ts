import { setFlagsFromString } from 'node:v8';

/** Node 20 has no compiler between the quick one and the thorough one. Later releases reject some of these flags. */
const FOR_NODE_20 = [
  '--interrupt-budget=100000',
  '--max-inlined-bytecode-size-cumulative=0',
  '--max-inlined-bytecode-size-small=60',
  '--max-inlined-bytecode-size-absolute=300',
  '--no-turbo-loop-peeling',
  '--no-turbo-inline-array-builtins',
];

/**
 * The engine is many small functions with no hot spot, so V8's thorough optimizing takes longer than it ever repays.
 * This holds for the whole process, so the library leaves it alone. Node's own modules load more slowly after it.
 */
export function tuneCompiler(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  if (process.versions.node.startsWith('20.')) for (const flag of FOR_NODE_20) setFlagsFromString(flag);
}
