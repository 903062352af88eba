import { displayPath } from '../../kb/disk/files.ts';
import { firstParents, History, type LoggedCommit, repositoryOf } from '../../kb/git/index.ts';
import type { Expansion } from '../../kb/paths/expand-paths.ts';
import { noKb, refusal } from '../../kb/refusal.ts';

/** The commits to look at. */
export interface CommitRange {
  readonly root: string;
  /** From HEAD back along first parents. There is at least one. */
  readonly commits: readonly LoggedCommit[];
  /** What the last of them is: the commit of `--since`, the oldest that a shallow clone has, or the very first. */
  readonly end: 'since' | 'shallow-clone' | 'new-kb';
}

/** `found` is what the KB's patterns give on the disk. Throws `Refusal` or `GitError`. */
export function commitRange(found: Expansion, since: string | undefined, cwd: string): CommitRange {
  const { roots, files, missing } = found;
  const root = repositoryOf(roots, cwd);
  if (root === undefined) {
    if (files.length === 0) throw noKb(missing, cwd);
    throw refusal('history', `${displayPath(roots[0], cwd)} is not in a git repository, so it has no history.`);
  }
  const history = new History(root);
  const head = history.commitOf('HEAD');
  if (head === undefined) throw refusal('history', 'This branch has no commits yet.', 'Commit the KB first.');
  const start = since === undefined ? undefined : history.commitOf(since);
  if (since !== undefined && start === undefined) {
    const fix = history.isShallow()
      ? 'This clone is shallow: run `git fetch --unshallow` first.'
      : 'Give a commit, a tag or a branch, such as HEAD~20.';
    throw refusal('history', `--since ${since} is not a revision that git knows.`, fix);
  }
  const commits = firstParents(root, head, start);
  const last = commits[commits.length - 1];
  if (start !== undefined && history.holds(start, last.id)) return { root, commits, end: 'since' };
  return { root, commits, end: history.parentsOf(last.id).length > 0 ? 'shallow-clone' : 'new-kb' };
}
