import { resolve } from 'node:path';
import type { Expansion } from '../run/expand-paths.ts';
import { displayPath } from '../run/files.ts';
import { expandKb } from '../run/kb-files.ts';
import { expandInTree } from './expand-in-tree.ts';
import { commitOf, gitFields, isShallow, tryGit } from './git.ts';
import { readTree } from './git-tree.ts';
import { isWithin, nearestFolder, realPath } from './paths.ts';
import { badBase, type Refusal } from './refusal.ts';
import { readVersion, type Version } from './version.ts';

export interface Base {
  readonly version: Version;
  /** The patterns that give no file there. */
  readonly missing: readonly string[];
}

/** The KB as a revision has it. `head` is what the patterns give now. */
export function gitBase(revision: string, patterns: readonly string[], head: Expansion, cwd: string): Base {
  const root = repositoryOf(head.roots, revision, cwd);
  const commit = commitOf(root, revision);
  if (commit === undefined) throw unknownRevision(revision, root);
  const tree = readTree(root, commit);
  let found = expandInTree(tree, patterns, cwd);
  const { missing } = found;
  if (missing.length > 0) {
    const renames = renamesSince(commit, root);
    const oldNames = (pattern: string): string[] =>
      expandKb([pattern], cwd).files.flatMap((path) => renames.get(path) ?? []);
    const followed = patterns.flatMap((pattern) => (missing.includes(pattern) ? oldNames(pattern) : pattern));
    found = expandInTree(tree, followed, cwd);
  }
  return { version: readVersion({ kind: 'git', tree }, found.files, cwd), missing };
}

/** The working directory's repository if part of the KB is in it, and otherwise the KB's own. */
function repositoryOf(roots: readonly string[], revision: string, cwd: string): string {
  let complaint = '';
  for (const folder of new Set([cwd, ...roots.map(nearestFolder)])) {
    const { ok, stdout, stderr } = tryGit(folder, ['rev-parse', '--show-cdup']);
    if (!ok && !/not a git repository/i.test(stderr)) complaint ||= stderr;
    if (!ok) continue;
    const up = stdout.toString().trim();
    const root = resolve(folder, up);
    if (realPath(root) !== resolve(realPath(folder), up)) {
      const real = displayPath(realPath(folder), cwd);
      throw badBase(
        `${displayPath(folder, cwd)} leads into a git repository by a symbolic link.`,
        `Name it as ${real}.`,
      );
    }
    if (roots.some((path) => isWithin(root, path))) return root;
  }
  throw badBase(
    `The base ${revision} is not a folder, and ${displayPath(roots[0], cwd)} is not in a git repository.`,
    complaint ? `git said: ${complaint}` : 'Give --base a folder that holds the other version, or put the KB in git.',
  );
}

function unknownRevision(revision: string, root: string): Refusal {
  return badBase(
    `The base ${revision} is neither a folder nor a revision that git knows.`,
    isShallow(root) ? 'This clone is shallow: fetch the revision first.' : 'Check its spelling, or fetch it first.',
  );
}

/** From each renamed file's present path to its old one. */
function renamesSince(commit: string, root: string): Map<string, string> {
  const fields = gitFields(root, ['diff-index', '-z', '-M', '--diff-filter=R', '--name-status', commit, '--']);
  const renames = new Map<string, string>();
  for (let at = 0; at < fields.length; at += 3)
    renames.set(resolve(root, fields[at + 2]), resolve(root, fields[at + 1]));
  return renames;
}
