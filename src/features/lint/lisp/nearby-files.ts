import { dirname, join } from 'node:path';
import { byName } from '../../../common/collections.ts';
import { entriesIn } from '../../../kb/disk/entries.ts';
import { listable } from '../../../kb/disk/read-access.ts';
import { isWithin } from '../../../kb/disk/real-paths.ts';
import { isLispFile, isPassedOver } from '../../../kb/paths/file-names.ts';

/** The search stops here, since the folder above a KB may hold anything. */
const MOST_FOLDERS = 2000;

/**
 * The Lisp files beside a KB, nearest first. They are looked for from the folder above the one that holds all of
 * `paths`, but not outside `cwd` if the KB is inside it.
 */
export function nearbyLispFiles(paths: readonly string[], cwd: string): string[] {
  if (paths.length === 0) return [];
  let home = dirname(paths[0]);
  while (home !== dirname(home) && !paths.every((path) => isWithin(home, path))) home = dirname(home);
  const folders = new Set([home]);
  if (home !== cwd) folders.add(dirname(home));
  if (isWithin(cwd, home)) folders.add(cwd);
  const files: string[] = [];
  for (const folder of folders) {
    const entries = entriesIn(folder).filter(({ name }) => !isPassedOver(name));
    for (const entry of entries.sort(byName)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory() && folders.size < MOST_FOLDERS) folders.add(path);
      else if (entry.isFile() && isLispFile(path)) files.push(path);
    }
  }
  return listable(files, cwd);
}
