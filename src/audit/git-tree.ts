import { dirname, join, resolve } from 'node:path';
import { groupBy } from '../common/group-by.ts';
import { stat } from '../run/files.ts';
import { gitFields, readObjects, tryGit } from './git.ts';
import { isWithin } from './paths.ts';

const LINK = '120000';
const SUBMODULE = '160000';
/** A longer chain of symbolic links is taken for a loop. */
const MAX_LINKS = 40;

export interface Blob {
  readonly repository: string;
  readonly id: string;
}

/** A commit's files, under the absolute paths that they would have if it were checked out. */
export interface GitTree {
  readonly root: string;
  readonly files: Map<string, Blob>;
  /** Each symbolic link, with its absolute target. */
  readonly links: Map<string, string>;
  /** The files and folders that git ignores. No commit knows them, so both versions take them from the disk. */
  readonly ignored: Set<string>;
}

export function readTree(root: string, commit: string): GitTree {
  const tree: GitTree = { root, files: new Map(), links: new Map(), ignored: new Set() };
  addCommit(tree, root, commit);
  for (const name of gitFields(root, [
    'ls-files',
    '-z',
    '--others',
    '--ignored',
    '--exclude-standard',
    '--directory',
  ])) {
    tree.ignored.add(resolve(root, name));
  }
  for (const path of [...tree.files.keys(), ...tree.links.keys()]) {
    for (let at = path; at !== root && tree.ignored.size > 0; at = dirname(at)) tree.ignored.delete(at);
  }
  return tree;
}

function addCommit(tree: GitTree, repository: string, commit: string): void {
  const entries = gitFields(repository, ['ls-tree', '-r', '-z', '--full-tree', commit])
    .map((entry) => {
      const tab = entry.indexOf('\t');
      const [mode, , id] = entry.slice(0, tab).split(' ');
      return { mode, id, path: resolve(repository, entry.slice(tab + 1)) };
    })
    .filter(({ path }) => path !== repository && isWithin(repository, path));
  for (const { mode, id, path } of entries) {
    if (mode === SUBMODULE) {
      if (hasCommit(path, id)) addCommit(tree, path, id);
    } else if (mode !== LINK) tree.files.set(path, { repository, id });
  }
  const links = entries.filter(({ mode }) => mode === LINK);
  const targets = readObjects(
    repository,
    links.map(({ id }) => id),
  );
  for (const [index, { path }] of links.entries()) tree.links.set(path, resolve(path, '..', targets[index].toString()));
}

function hasCommit(submodule: string, id: string): boolean {
  return stat(join(submodule, '.git')) !== undefined && tryGit(submodule, ['cat-file', '-e', id]).ok;
}

/** Where a file of the commit is: in git, or on the disk under the path that is given. Undefined if it has none. */
export function locate(tree: GitTree, path: string, linksFollowed = 0): Blob | string | undefined {
  if (!isWithin(tree.root, path)) return path;
  const blob = tree.files.get(path);
  if (blob) return blob;
  for (let at = path; at !== tree.root && linksFollowed < MAX_LINKS; at = dirname(at)) {
    if (tree.ignored.has(at)) return path;
    const target = tree.links.get(at);
    if (target !== undefined) return locate(tree, target + path.slice(at.length), linksFollowed + 1);
  }
  return undefined;
}

export function readBlobs(blobs: readonly Blob[]): Map<Blob, Buffer> {
  const entries = [...groupBy(blobs, ({ repository }) => repository)].flatMap(([repository, group]) => {
    const ids = group.map(({ id }) => id);
    return readObjects(repository, ids).map((bytes, index) => [group[index], bytes] as const);
  });
  return new Map(entries);
}
