import { HistoryWalk } from '../../src/features/history/history-walk.ts';
import { patternsOf, readProject } from '../../src/project/index.ts';
import type { Sandbox } from './sandbox.ts';
import { SHALLOW } from './transcript.ts';

/** The finished walk, made on this thread. With an empty `kb`, the project file lists it. */
export function walked(
  { dir: cwd }: Sandbox,
  forms: readonly string[],
  { kb = ['kb'], since }: { readonly kb?: readonly string[]; readonly since?: string } = {},
): HistoryWalk {
  const list = kb.length === 0 ? readProject(cwd).kb : undefined;
  const patterns = list ? patternsOf(list, cwd) : kb;
  const walk = new HistoryWalk({ cwd, forms, patterns, followsProject: !!list, since, budget: { maxSteps: SHALLOW } });
  walk.advance(Infinity);
  return walk;
}
