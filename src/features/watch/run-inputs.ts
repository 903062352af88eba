import { readProject } from '../../project/index.ts';
import { type RunOptions, readPlaces } from '../run/index.ts';
import type { Watched } from './file-watcher.ts';

/** What a run of these specs would read before it loads a KB. */
export function runInputs(paths: readonly string[], options: RunOptions, cwd: string): Watched {
  const project = readProject(cwd);
  const { dependencies, refusals, warnings } = readPlaces(paths, options, cwd);
  const read = [...project.dependencies, ...dependencies.keys(), ...[...dependencies.values()].flat()];
  // Two suites may trade a file, or load the same files in another order.
  return { paths: [...new Set(read)], facts: [[...dependencies.values()], refusals, warnings] };
}
