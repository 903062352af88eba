import { basename, dirname, join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { byName } from '../../common/collections.ts';
import { DISK, type Folders } from '../disk/folders.ts';
import { expandKb, type KbExpansion, verdictOn, wantedBy } from '../paths/expand-kb.ts';
import { expandPaths, isGlob } from '../paths/expand-paths.ts';
import { KbList } from '../paths/kb-list.ts';
import { folded, follow, fromRoot, type GitTree, gapError, locate } from './tree.ts';

/**
 * What `expandKb` would find in a whole checkout of the tree.
 * Throws `GitError` if a pattern reaches a submodule whose files are not to be had.
 */
export function expandInTree(tree: GitTree, patterns: readonly string[], cwd: string): Omit<KbExpansion, 'roots'> {
  const leavesNothingOut = tree.files.size + tree.links.size + tree.gaps.size === 0;
  if (tree.isWorkingTree && leavesNothingOut) return expandKb(patterns, cwd);
  const folders = foldersOf(tree);
  const list = new KbList(patterns, fromRoot(tree, cwd), (path) => folders.kindOf(path) !== undefined);
  const named = list.included.map((pattern) => fromRoot(tree, resolve(cwd, pattern.replaceAll('\\', '/'))));
  const isReached = (submodule: string): boolean =>
    named.some((pattern, index) => mayEnter(pattern, submodule) && list.keeps(submodule, index));
  const gap = [...tree.gaps.keys()].find(isReached);
  if (gap !== undefined) throw gapError(tree, gap);

  const found = expandPaths(named, cwd, wantedBy(list), folders);
  const files = found.files.filter((path) => locate(tree, path) !== undefined);
  const missing = list.included.filter((_, index) => found.missing.includes(named[index]));
  return verdictOn(list, { files, missing });
}

/** The folders that the tree's list of files implies, with what the version takes from the disk. */
export function foldersOf(tree: GitTree): Folders {
  const keyOf = (path: string): string => (tree.spellings ? folded(path) : path);
  const namesIn = new Map<string, Set<string>>();
  for (const listed of [...tree.files.keys(), ...tree.links.keys(), ...tree.gaps.keys(), ...tree.onDisk]) {
    for (let path = listed; path !== tree.root; path = dirname(path)) {
      const names = namesIn.get(keyOf(dirname(path))) ?? new Set();
      namesIn.set(keyOf(dirname(path)), names.add(basename(path)));
      if (names.size > 1) break;
    }
  }

  const kindOf: Folders['kindOf'] = (given) => {
    const { path, blob, gap, isOnDisk } = follow(tree, given);
    if (blob) return 'file';
    if (gap !== undefined || namesIn.has(keyOf(path))) return 'folder';
    return isOnDisk ? DISK.kindOf(path) : undefined;
  };
  return {
    kindOf,
    entriesOf(folder) {
      const { path, gap, isOnDisk } = follow(tree, folder);
      // A submodule that cannot be listed may well hold a KB file. If this one is taken, `locate` refuses it.
      if (gap !== undefined) return [{ name: 'unknown.km', isFolder: false }];
      const names = namesIn.get(keyOf(path)) ?? new Set();
      const onDisk = isOnDisk && DISK.kindOf(path) === 'folder' ? DISK.entriesOf(path) : [];
      const listed = [...names].map((name) => ({ name, isFolder: kindOf(join(path, name)) === 'folder' }));
      const entries = [...listed, ...onDisk.filter(({ name }) => !names.has(name))];
      // Of two links to one folder the first is entered, so the order is that of a listing of the disk.
      return entries.sort(byName);
    },
    realPath(given) {
      const { path, isOnDisk } = follow(tree, given);
      return keyOf(isOnDisk ? DISK.realPath(path) : path);
    },
  };
}

/** Whether the pattern names the folder or something inside it. */
function mayEnter(pattern: string, folder: string): boolean {
  const parts = pattern.split(sep);
  for (const [depth, name] of folder.split(sep).entries()) {
    const part = parts.at(depth);
    if (part === undefined) return false;
    if (part === '**') return true;
    if (part !== name && !(isGlob(part) && picomatch.isMatch(name, part))) return false;
  }
  return true;
}
