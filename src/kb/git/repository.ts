import { resolve } from 'node:path';
import { ancestors } from '../../common/repository-root.ts';
import { isFolder } from '../disk/entries.ts';
import { displayPath } from '../disk/files.ts';
import { isWithin, realPath } from '../disk/real-paths.ts';
import { GitError } from './git-error.ts';
import { gitFields, tryGit } from './run-git.ts';

/** The top of the working directory's repository if one of the paths is in it, and otherwise of their own. */
export function repositoryOf(paths: readonly string[], cwd: string): string | undefined {
  let complaint = '';
  for (const folder of new Set([cwd, ...paths.flatMap((path) => ancestors(path).find(isFolder) ?? [])])) {
    const { ok, stdout, stderr } = tryGit(folder, ['rev-parse', '--show-cdup'], { env: { LC_ALL: 'C' } });
    if (!ok && !/not a git repository/i.test(stderr)) complaint ||= stderr;
    if (!ok) continue;
    const up = stdout.toString().trim();
    const root = resolve(folder, up);
    if (realPath(root) !== resolve(realPath(folder), up)) {
      const message = `${displayPath(folder, cwd)} leads into a git repository by a symbolic link.`;
      throw new GitError(message, `Name it as ${displayPath(realPath(folder), cwd)}.`);
    }
    if (paths.some((path) => isWithin(root, path))) return root;
  }
  if (complaint !== '') throw new GitError(`git cannot open the repository. It said: ${complaint}`);
  return undefined;
}

/** From each renamed file's path in `head`, or else in the working tree, to its path in `base`. */
export function renamesSince(root: string, base: string, head?: string): Map<string, string> {
  const [command, ...commits] = head === undefined ? ['diff-index', base] : ['diff-tree', base, head];
  const fields = gitFields(root, [command, '-r', '-z', '-M', '--diff-filter=R', '--name-status', ...commits, '--']);
  const renames = new Map<string, string>();
  for (let at = 0; at < fields.length; at += 3) {
    renames.set(resolve(root, fields[at + 2]), resolve(root, fields[at + 1]));
  }
  return renames;
}
