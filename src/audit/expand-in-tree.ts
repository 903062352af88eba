import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expandKb, isLispFile } from '../run/kb-files.ts';
import type { GitTree } from './git-tree.ts';
import { isWithin, rebased } from './paths.ts';

/**
 * What `expandKb` would find in a checkout of the tree. It is run on a skeleton of empty files, so that folders, globs,
 * links and the order of loading mean exactly the same in both versions.
 */
export function expandInTree(
  tree: GitTree,
  patterns: readonly string[],
  cwd: string,
): { files: string[]; missing: string[] } {
  const skeleton = mkdtempSync(join(tmpdir(), 'km-test-'));
  const inSkeleton = (path: string): string => (isWithin(tree.root, path) ? rebased(path, tree.root, skeleton) : path);
  try {
    const named = patterns.map((pattern) => resolve(cwd, pattern.replaceAll('\\', '/')));
    const wanted = new Set([...named, ...tree.links.values()]);
    const files = [...tree.files.keys()].filter((path) => path.endsWith('.km') || isLispFile(path) || wanted.has(path));
    const links = new Map([
      ...[...tree.links].map(([path, target]) => [path, inSkeleton(target)] as const),
      ...[...tree.ignored].map((path) => [path, path] as const),
    ]);
    // Links are made last, so that nothing is ever written through one.
    for (const folder of new Set([...files, ...links.keys()].map(dirname))) {
      mkdirSync(inSkeleton(folder), { recursive: true });
    }
    for (const path of files) writeFileSync(inSkeleton(path), '');
    for (const [path, target] of links) link(inSkeleton(path), target);

    const moved = named.map(inSkeleton);
    const found = expandKb(moved, skeleton);
    return {
      files: found.files.map((path) => (isWithin(skeleton, path) ? rebased(path, skeleton, tree.root) : path)),
      missing: patterns.filter((_, index) => found.missing.includes(moved[index])),
    };
  } finally {
    rmSync(skeleton, { recursive: true, force: true });
  }
}

/** Where links are not allowed, or the name is taken, an empty file stands in or stays. */
function link(path: string, target: string): void {
  try {
    symlinkSync(target, path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') writeFileSync(path, '', { flag: 'wx' });
  }
}
