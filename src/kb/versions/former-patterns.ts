import { resolve, sep } from 'node:path';
import { displayPath } from '../disk/files.ts';
import { isWithin } from '../disk/real-paths.ts';
import { expandInTree } from '../git/index.ts';
import type { GitTree } from '../git/tree.ts';
import { isGlob, splitGlob } from '../paths/expand-paths.ts';
import { KbList } from '../paths/kb-list.ts';

interface Newer {
  readonly tree: GitTree;
  /** From a file's path in that tree to its path in the older one. */
  readonly renames: ReadonlyMap<string, string>;
}

/** A KB's list for an older version, in which the `missing` patterns give no file because their files had other names. */
export function formerPatterns(
  patterns: readonly string[],
  missing: readonly string[],
  { tree, renames }: Newer,
  cwd: string,
): string[] {
  const { excluded } = new KbList(patterns, cwd);
  const movedFolders = new Map<string, string>();
  const followed = patterns.flatMap((pattern) => {
    if (!missing.includes(pattern) || excluded.includes(pattern)) return pattern;
    const files = expandInTree(tree, [pattern, ...excluded], cwd).files.filter((path) => renames.has(path));
    const [folder] = isGlob(pattern) ? splitGlob(pattern, cwd, (_, part) => isGlob(part)) : [resolve(cwd, pattern)];
    const former = formerFolder(folder, files, renames);
    if (former === undefined) return files.length === 0 ? pattern : files.flatMap((path) => renames.get(path) ?? []);
    movedFolders.set(folder, former);
    return moved(pattern, movedFolders, cwd);
  });
  return followed.map((each) => (excluded.includes(each) ? `!${moved(each.slice(1), movedFolders, cwd)}` : each));
}

/** Where the folder was, if all these files came with it. Then it may have held others, which are part of the KB too. */
function formerFolder(folder: string, files: readonly string[], renames: Newer['renames']): string | undefined {
  const folders = files.map((path) => {
    const [ending, former = ''] = [path.slice(folder.length), renames.get(path)];
    return ending.startsWith(sep) && former.endsWith(ending) ? former.slice(0, -ending.length) : undefined;
  });
  return new Set(folders).size === 1 ? folders[0] : undefined;
}

function moved(pattern: string, folders: ReadonlyMap<string, string>, cwd: string): string {
  const path = resolve(cwd, pattern);
  const [folder, former] = [...folders].find(([each]) => isWithin(each, path)) ?? [];
  return folder === undefined ? pattern : displayPath(former + path.slice(folder.length), cwd);
}
