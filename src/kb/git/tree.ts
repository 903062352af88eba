import { dirname } from 'node:path';
import { displayPath } from '../disk/files.ts';
import { isWithin, realPath, rebased } from '../disk/real-paths.ts';
import type { Blob } from './blobs.ts';
import { GitError } from './git-error.ts';

/** A longer chain of symbolic links is taken for a loop. */
const MAX_LINKS = 40;

/** A version's files, under the absolute paths that they would have if all were checked out. Plain data. */
export interface GitTree {
  readonly root: string;
  /** It lists only what the working tree leaves out, and any other file is the one on the disk. */
  readonly isWorkingTree: boolean;
  readonly files: Map<string, Blob>;
  /** Each symbolic link, with its absolute target. */
  readonly links: Map<string, string>;
  /** The files and folders to take from the disk. For a commit, those that git ignores. */
  readonly onDisk: Set<string>;
  /** The submodules whose files are not to be had, each with the commit that it lacks, if it is checked out at all. */
  readonly gaps: Map<string, string | undefined>;
  /** Where the file system ignores case: from `folded` paths to the paths above. */
  readonly spellings?: Map<string, string>;
}

export function folded(path: string): string {
  return path.normalize('NFC').toLowerCase();
}

/** The path that starts at the tree's root, for one that reaches it by a link or under another spelling. */
export function fromRoot({ root }: GitTree, path: string): string {
  if (isWithin(root, path)) return path;
  const [realRoot, real] = [realPath(root), realPath(path)];
  return isWithin(realRoot, real) ? rebased(real, realRoot, root) : path;
}

/** Where a path leads once the tree's own symbolic links are followed. */
export interface Destination {
  readonly path: string;
  /** The file that git holds there. */
  readonly blob?: Blob;
  /** The submodule that it lies in, if its files are not to be had. */
  readonly gap?: string;
  /** What the disk has there belongs to this version. */
  readonly isOnDisk?: boolean;
}

export function follow(tree: GitTree, given: string, linksFollowed = 0): Destination {
  const path = fromRoot(tree, given);
  if (!isWithin(tree.root, path)) return { path, isOnDisk: true };
  for (let at = path; at !== tree.root && linksFollowed < MAX_LINKS; at = dirname(at)) {
    const isListed = tree.files.has(at) || tree.links.has(at);
    const key = isListed ? at : (tree.spellings?.get(folded(at)) ?? at);
    if (tree.files.has(key)) return { path, blob: at === path ? tree.files.get(key) : undefined };
    if (tree.onDisk.has(key)) return { path, isOnDisk: true };
    if (tree.gaps.has(key)) return { path, gap: key };
    const target = tree.links.get(key);
    if (target !== undefined) return follow(tree, target + path.slice(at.length), linksFollowed + 1);
  }
  return { path, isOnDisk: tree.isWorkingTree };
}

/**
 * Where a file of the version is: in git, or on the disk under the path that is given. Undefined if it has none.
 * Throws `GitError` if that cannot be known.
 */
export function locate(tree: GitTree, given: string): Blob | string | undefined {
  const held = tree.files.get(given);
  if (held) return held;
  const { path, blob, gap, isOnDisk } = follow(tree, given);
  if (gap !== undefined) throw gapError(tree, gap);
  return isOnDisk ? path : blob;
}

export function gapError({ root, gaps }: GitTree, submodule: string): GitError {
  const name = displayPath(submodule, root);
  const commit = gaps.get(submodule);
  if (commit === undefined) {
    const message = `The KB reaches into the submodule ${name}, which is not checked out.`;
    const fix = 'Run `git submodule update --init --recursive`, or give actions/checkout `submodules: recursive`.';
    return new GitError(message, fix);
  }
  const message = `The KB reaches into the submodule ${name}, whose clone lacks the commit ${commit}.`;
  const fix = `Run \`git fetch origin ${commit}\` in it, or give actions/checkout \`fetch-depth: 0\`.`;
  return new GitError(message, fix);
}
