import type { Versions } from '../../kb/versions/version.ts';
import type { Problem } from '../../km/index.ts';
import type { AuditEdit } from './causes/audit-edits.ts';
import { DEFAULT_MAX_STEPS } from './options.ts';
import { comparedWithItself } from './overview.ts';
import { LoadedVersion } from './versions/loaded-version.ts';
import { VersionPair } from './versions/version-pair.ts';

export interface EditsBetween {
  readonly edits: readonly AuditEdit[];
  /** The `Source.file` of all that the new version loads. */
  readonly files: readonly string[];
  /** Why the base is no other version of the KB, if it is none. */
  readonly selfComparison: readonly Problem[];
}

/** The edits that an audit would judge, with no question asked. Throws `GitError` if a file is not to be had. */
export function editsBetween({ base, head }: Pick<Versions, 'base' | 'head'>, cwd: string): EditsBetween {
  const maxSteps = DEFAULT_MAX_STEPS;
  const older = new LoadedVersion(base, cwd, { maxSteps });
  const newer = new LoadedVersion(head, cwd, { maxSteps, like: older });
  const unavailable = older.unavailable ?? newer.unavailable;
  if (unavailable) throw unavailable;
  const pair = new VersionPair(older, newer, { base, head, cwd, maxSteps, tests: [], usesReach: false });
  const files = newer.sources.map(({ file }) => file);
  return { edits: pair.edits(), files, selfComparison: comparedWithItself(pair) };
}
