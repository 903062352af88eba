// A KB that is compared with itself shows no change, whatever was done to it.

import { sameItems } from '../../common/collections.ts';
import type { Problem } from '../../km/index.ts';
import { displayPath } from '../disk/files.ts';
import { realPath } from '../disk/real-paths.ts';
import type { Origin } from '../files/kb-files.ts';
import { openFiles } from '../files/open-files.ts';
import { locate } from '../git/tree.ts';
import { badBase } from '../refusal.ts';
import type { Version } from './version.ts';

/** A version, with every file that it may load among its paths. */
type Files = Pick<Version, 'origin' | 'paths'>;

/** Why the base is no other version of the KB, if it is none. */
export function selfComparison(base: Files, head: Files, cwd: string): readonly Problem[] {
  const [older, newer] = [base, head].map(({ origin, paths }) => paths.map((path) => diskPathOf(origin, path, cwd)));
  const { kind } = rootOf(base.origin);
  if (older.includes(undefined) && kind === 'git') return [];
  if (sameItems(older, newer)) {
    const advice =
      kind === 'git'
        ? 'Its files are ignored by git, or lie outside the repository. Commit them, or give --base a folder.'
        : 'Give --base a copy of the older version, or a git revision.';
    return badBase(
      'No file of the KB has another version in the base, so the audit would compare it with itself.',
      advice,
    ).problems;
  }
  const own = new Set(head.paths);
  const files = openFiles(base.origin, cwd);
  const shared = base.paths
    .map((path) => files.placeOf(path))
    .find((place, at) => place !== base.paths[at] && own.has(place));
  if (shared === undefined) return [];
  return badBase(
    `${displayPath(shared, cwd)} is a file of both the KB and its base, which would hide what was removed.`,
    "Keep the two folders apart, or leave the base out of the KB with '!FOLDER'.",
  ).problems;
}

function rootOf(origin: Origin): Origin {
  return origin.kind === 'texts' ? rootOf(origin.over) : origin;
}

/** Undefined for a file that is read from git. */
function diskPathOf(origin: Origin, path: string, cwd: string): string | undefined {
  const root = rootOf(origin);
  const place = root.kind === 'git' ? locate(root.tree, path) : openFiles(root, cwd).placeOf(path);
  return typeof place === 'string' ? realPath(place) : undefined;
}
