import { GitError } from './git-error.ts';
import type { History } from './history.ts';

/** `A..B` or `A...B`. No part of a revision's name starts or ends with `/`, so `../old` is not one. */
const RANGE = /^(|.*?[^./])(\.\.\.?)(|[^./].*)$/;

/** The two versions that a base stands for. */
export interface CommitPair {
  /** The older revision, as it was named. */
  readonly name: string;
  /** The commit to compare with. */
  readonly base: string;
  /** It is a merge base, and the named revision has moved on since. */
  readonly isMergeBase: boolean;
  /** Absent if the new version is the working tree. */
  readonly head?: { readonly name: string; readonly commit: string };
}

/**
 * A branch means its merge base with the working tree, and any other revision means itself.
 * `A...B` and `A..B` mean what they do to `git diff`, but the commit that is checked out stands for the working tree.
 */
export function findComparison(history: History, text: string): CommitPair {
  const range = RANGE.test(text) && history.commitOf(text) === undefined ? RANGE.exec(text) : null;
  const name = range ? range[1] || 'HEAD' : text;
  const { commit: tip, isBranch } = history.get(name);
  const checkedOut = history.commitOf('HEAD');
  const newer = range?.[3] ? { name: range[3], commit: history.get(range[3]).commit } : undefined;
  const head = newer?.commit === checkedOut ? undefined : newer;
  const wantsMergeBase = range ? range[2] === '...' : isBranch;
  if (!wantsMergeBase) return { name, base: tip, isMergeBase: false, head };

  // In the middle of a merge, the working tree already holds the other side.
  const sides = head ? [head.commit] : [checkedOut, history.commitOf('MERGE_HEAD')];
  const commits = sides.filter((commit) => commit !== undefined);
  const base = commits.length === 0 ? undefined : history.mergeBase(tip, commits);
  if (base === undefined) {
    const message = `${name} and ${head?.name ?? 'HEAD'} have no history in common, so there is no merge base.`;
    throw new GitError(message, `To compare with its tip, name it as ${name}~0.`);
  }
  return { name, base, isMergeBase: base !== tip, head };
}
