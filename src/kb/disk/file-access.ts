// Which files a KB or a spec may read and write. Either may come from a stranger's pull request, and errors quote the
// text that they are about, so to read a file is to show it. All paths here are absolute.
import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { enclosingRepository, repositoryRoot } from '../../common/repository-root.ts';
import { hasKbName, hasSourceName, hasSuiteName, isYamlFile } from '../paths/file-names.ts';
import { relativePath } from './relative-path.ts';

/** Why not, as a clause, and what to do about it. */
export interface Objection {
  readonly reason: string;
  readonly fix: string;
}

export interface Reach {
  /** The file that names the other. Where the working directory is in no repository, this file's counts. */
  readonly from?: string;
  /** One more folder that is open. */
  readonly folder?: string;
}

/** For a file that a KB or a spec names. Sources may be anywhere, and other files only in the repository. */
export function objectionToReaching(path: string, cwd: string, { from, folder }: Reach = {}): Objection | undefined {
  const real = realPath(path);
  if (hasSourceName(real)) return undefined;
  const repository = enclosingRepository(cwd) ?? (from && enclosingRepository(dirname(from)));
  const roots = [repositoryRoot(cwd), repository, folder];
  const root = roots.flatMap((each) => (each ? realPath(each) : [])).find((each) => isWithin(each, real));
  if (root !== undefined && !isUnderGit(real)) return undefined;
  const place = isUnderGit(real) ? 'under .git' : 'outside the repository';
  return {
    reason: `it ${real === path ? 'is' : 'leads to a file that is'} ${place}, and not named as a KB or Lisp file`,
    fix: 'If it is part of the KB, give it the ending .km or move it into the repository.',
  };
}

/** For any file that is opened. The user may name whichever they like, but a link may be the KB's own. */
export function objectionToLink(path: string, cwd: string): Objection | undefined {
  if (!isLink(path) && (hasSourceName(path) || !isBehindLinkInRepository(path, cwd))) return undefined;
  if (isYamlFile(path) && hasSuiteName(realPath(path))) return undefined;
  return objectionToReaching(path, cwd, { from: path });
}

/** For a save that the user did not type. It may add a file under `cwd`, or replace a KB file there. */
export function objectionToSaving(path: string, cwd: string): Objection | undefined {
  const real = realPath(path);
  const folder = realPath(cwd);
  const objection = (reason: string): Objection => ({
    reason,
    fix: 'Save to a .km file under the working directory, or type the save yourself, with the name in quotes.',
  });
  if (!isWithin(folder, real)) return objection('a KB may save only under the working directory');
  // Hidden files are where other programs take their orders from.
  const isHidden = (name: string): boolean => name.startsWith('.') || name === 'node_modules';
  if (relative(folder, real).split(sep).some(isHidden)) return objection('a KB may not save to a hidden place');
  const existing = existsSync(real) || isLink(real) ? lstatSync(real) : undefined;
  if (existing === undefined || (existing.isFile() && hasKbName(real) && !hasSuiteName(real))) return undefined;
  return objection('a KB may replace only a KB file');
}

function isBehindLinkInRepository(path: string, cwd: string): boolean {
  const root = repositoryRoot(cwd);
  return isWithin(root, path) && realPath(path) !== join(realPath(root), relative(root, path));
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

function isUnderGit(path: string): boolean {
  return path.split(sep).some((name) => name.toLowerCase() === '.git');
}

/** True also for the folder itself. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Without symbolic links, as far as the path exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** The path that stands to `to` as `path` does to `from`. */
export function rebased(path: string, from: string, to: string): string {
  return join(to, relativePath(from, path));
}
