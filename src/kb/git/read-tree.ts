import { dirname, join, resolve } from 'node:path';
import { isTaken, stat } from '../disk/entries.ts';
import { isWithin } from '../disk/real-paths.ts';
import { type Commit, entriesOf, LINK, readStored, SUBMODULE, type TreeEntry } from './blobs.ts';
import { type Fetching, History } from './history.ts';
import { gitFields, gitPath, gitText } from './run-git.ts';
import { folded, type GitTree } from './tree.ts';

export function commitTree(root: string, id: string, options: Fetching = {}): GitTree {
  const tree = { ...emptyTree(root), isWorkingTree: false };
  addCommit(tree, root, { repository: root, id }, options);
  for (const path of [...tree.files.keys(), ...tree.links.keys(), ...tree.gaps.keys()]) {
    for (let at = path; at !== root && tree.onDisk.size > 0; at = dirname(at)) tree.onDisk.delete(at);
  }
  return withSpellings(tree);
}

/** What the working tree leaves out: files outside a sparse checkout, and submodules that are not checked out. */
export function workingTree(root: string): GitTree {
  const tree = { ...emptyTree(root), isWorkingTree: true };
  addAbsent(tree, root);
  return withSpellings(tree);
}

function emptyTree(root: string): Omit<GitTree, 'isWorkingTree'> {
  return { root, files: new Map(), links: new Map(), onDisk: new Set(), gaps: new Map() };
}

function addCommit(tree: GitTree, folder: string, commit: Commit, options: Fetching): void {
  const entries = entriesOf(commit).filter(({ name }) => isWithin(folder, dirname(resolve(folder, name))));
  addFiles(tree, folder, entries);
  for (const { id, name } of entries.filter(({ mode }) => mode === SUBMODULE)) {
    const path = resolve(folder, name);
    const repository = isCheckedOut(path) ? path : keptStore(commit, name);
    if (repository === undefined) tree.gaps.set(path, undefined);
    else if (new History(repository, options).find(id)) addCommit(tree, path, { repository, id }, options);
    else tree.gaps.set(path, id);
  }
  if (folder !== commit.repository) return;
  for (const path of ignoredPaths(folder)) tree.onDisk.add(path);
}

/** The files and folders on the disk that git ignores. */
export function ignoredPaths(folder: string): string[] {
  const names = gitFields(folder, ['ls-files', '-z', '-o', '--ignored', '--exclude-standard', '--directory']);
  return names.map((name) => resolve(folder, name));
}

function addAbsent(tree: GitTree, repository: string): void {
  const commit = { repository, id: 'HEAD' };
  const absent: TreeEntry[] = [];
  for (const line of gitFields(repository, ['ls-files', '-z', '-t', '--stage'])) {
    const tab = line.indexOf('\t');
    const [status, mode, id] = line.slice(0, tab).split(' ');
    const name = line.slice(tab + 1);
    const path = resolve(repository, name);
    // A link that leads out of a sparse checkout is there, but leads nowhere.
    const mayBeLeftOut = status === 'S' || (mode === LINK && isTaken(path));
    if (mode !== SUBMODULE) {
      if (mayBeLeftOut && !stat(path)) absent.push({ commit, mode, id, name });
    } else if (isCheckedOut(path)) addAbsent(tree, path);
    else tree.gaps.set(path, undefined);
  }
  addFiles(tree, repository, absent);
}

/** The entries are of one commit. */
function addFiles(tree: GitTree, folder: string, entries: readonly TreeEntry[]): void {
  const links = entries.filter(({ mode }) => mode === LINK);
  const commit = links.at(0)?.commit;
  // Where git makes no links, as on Windows, it checks each one out as a plain file.
  const makesLinks = commit && gitText(commit.repository, ['config', '--type=bool', 'core.symlinks']) !== 'false';
  for (const entry of entries) {
    const isFile = entry.mode === LINK ? !makesLinks : entry.mode !== SUBMODULE;
    if (isFile) tree.files.set(resolve(folder, entry.name), entry);
  }
  if (!makesLinks) return;
  for (const [index, target] of readStored(commit, links).entries()) {
    const path = resolve(folder, links[index].name);
    tree.links.set(path, resolve(path, '..', target.toString()));
  }
}

function isCheckedOut(submodule: string): boolean {
  return stat(join(submodule, '.git')) !== undefined;
}

/** git keeps the store of a submodule that has since been moved or removed. */
function keptStore({ repository, id }: Commit, path: string): string | undefined {
  const settings = gitText(repository, ['config', '-z', '--blob', `${id}:.gitmodules`, '--list']).split('\0');
  const ending = `.path\n${path}`;
  const name = settings.find((setting) => setting.endsWith(ending))?.slice('submodule.'.length, -ending.length);
  if (name === undefined) return undefined;
  const stores = gitPath(repository, 'modules');
  const store = join(stores, name);
  return isWithin(stores, store) && stat(join(store, 'HEAD')) ? store : undefined;
}

export function withSpellings(tree: GitTree): GitTree {
  const ignoresCase = stat(join(tree.root, '.GIT')) !== undefined;
  if (!ignoresCase) return tree;
  const paths = [...tree.onDisk, ...tree.gaps.keys(), ...tree.links.keys(), ...tree.files.keys()];
  return { ...tree, spellings: new Map(paths.map((path) => [folded(path), path])) };
}
