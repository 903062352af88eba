import { lstatSync, mkdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { filesUnder, stat } from '../disk/files.ts';
import { isWithin, rebased } from '../disk/real-paths.ts';
import { expandIncluded, expandKb, type KbExpansion, verdictOn } from '../paths/expand-kb.ts';
import { isGlob } from '../paths/expand-paths.ts';
import { hasSourceName } from '../paths/file-names.ts';
import { KbList } from '../paths/kb-list.ts';
import { createFile, inScratchFolder } from './paths.ts';
import { folded, fromRoot, type GitTree, gapError, locate } from './tree.ts';

export type Found = Omit<KbExpansion, 'roots'>;

/**
 * What `expandKb` would find in a whole checkout of the tree. It is run on a skeleton of empty files, so that folders,
 * globs, links and the order of loading mean exactly the same in every version.
 * Throws `GitError` if a pattern reaches a submodule whose files are not to be had.
 */
export function expandInTree(tree: GitTree, patterns: readonly string[], cwd: string): Found {
  const leavesNothingOut = tree.files.size + tree.links.size + tree.gaps.size === 0;
  if (tree.isWorkingTree && leavesNothingOut) return expandKb(patterns, cwd);
  const isInTree = (path: string): boolean => [...tree.files.keys()].some((file) => isWithin(path, file));
  const list = new KbList(patterns, fromRoot(tree, cwd), isInTree);
  const named = list.included.map((pattern) => fromRoot(tree, resolve(cwd, pattern.replaceAll('\\', '/'))));
  const isReached = (submodule: string): boolean =>
    named.some((pattern, index) => mayEnter(pattern, submodule) && list.keeps(submodule, index));
  const gap = [...tree.gaps.keys()].find(isReached);
  if (gap !== undefined) throw gapError(tree, gap);

  const onDisk = expandIncluded(named, cwd);
  return inScratchFolder((skeleton) => {
    const inSkeleton = (path: string): string => {
      const spelled = tree.spellings ? spelledAs(onDisk.roots, path) : path;
      return isWithin(tree.root, spelled) ? rebased(spelled, tree.root, skeleton) : spelled;
    };
    const unknown = unknownFiles(tree);
    const present = tree.isWorkingTree ? onDisk.files.filter((path) => isWithin(tree.root, path)) : [];
    for (const path of [...candidates(tree, named), ...unknown, ...present]) createFile(inSkeleton(path));

    // Links are made after every folder, so that nothing is ever written through one.
    const links = [
      ...[...tree.onDisk].map((path) => ({ path, target: path })),
      ...[...tree.links].map(([path, target]) => ({ path, target: inSkeleton(target) })),
    ];
    for (const { path } of links) mkdirSync(dirname(inSkeleton(path)), { recursive: true });
    const refused = links.filter(({ path, target }) => !tryLink(inSkeleton(path), target));
    for (const { path, target } of refused) {
      for (const file of filesBehind(path, target, onDisk.roots)) createFile(inSkeleton(file));
    }

    const moved = named.map(inSkeleton);
    const inTree = (path: string): string => (isWithin(skeleton, path) ? rebased(path, skeleton, tree.root) : path);
    const found = expandIncluded(moved, skeleton, (path, index) => list.keeps(inTree(path), index));
    const files = found.files.map(inTree).filter((path) => locate(tree, path) !== undefined);
    const missing = list.included.filter((_, index) => found.missing.includes(moved[index]));
    return { files, ...verdictOn(list, { files, missing }) };
  });
}

/** A file in each submodule that cannot be listed, and behind each link into one. Finding it is refused. */
function unknownFiles({ gaps, links }: GitTree): string[] {
  const submodules = [...gaps.keys()];
  const targets = [...links.values()].filter((target) => submodules.some((folder) => isWithin(folder, target)));
  return [...submodules, ...targets].map((folder) => join(folder, 'unknown.km'));
}

/** The files that a pattern might give. A large repository has many others. */
function candidates(tree: GitTree, patterns: readonly string[]): string[] {
  const named = new Set([...patterns, ...tree.links.values()].map(folded));
  const globs = patterns.map((pattern) => basename(pattern)).filter(isGlob);
  const matchesGlob = picomatch(globs, { nocase: true, nonegate: true });
  return [...tree.files.keys()].filter(
    (path) => hasSourceName(path) || named.has(folded(path)) || matchesGlob(basename(path)),
  );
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

/** The skeleton's file system may tell cases apart, although the repository's does not. */
function spelledAs(roots: readonly string[], path: string): string {
  const parts = path.split(sep);
  for (const root of roots.toReversed()) {
    for (const [depth, name] of root.split(sep).entries()) {
      if (depth >= parts.length || folded(name) !== folded(parts[depth])) break;
      parts[depth] = name;
    }
  }
  return parts.join(sep);
}

/** False if links are not allowed. Where the name is taken, what has it stays. */
function tryLink(path: string, target: string): boolean {
  if (lstatSync(path, { throwIfNoEntry: false })) return true;
  try {
    // Windows allows anyone a junction. Other systems ignore the type.
    symlinkSync(target, path, stat(target)?.isDirectory() ? 'junction' : 'file');
    return true;
  } catch {
    return false;
  }
}

/** The files that a link would show, as far as they are under one of the roots. */
function filesBehind(link: string, target: string, roots: readonly string[]): string[] {
  const starts = roots.some((root) => isWithin(root, link)) ? [link] : [];
  return [...starts, ...roots.filter((root) => isWithin(link, root))].flatMap((start) => {
    const source = rebased(start, link, target);
    if (!stat(source)?.isDirectory()) return stat(source) ? [start] : [];
    return filesUnder(source, () => true).map((file) => rebased(file, target, link));
  });
}
