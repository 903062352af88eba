import { resolve } from 'node:path';
import { ancestors } from '../../common/repository-root.ts';
import { type Blob, isAttributes, LINK, readBlobs, SUBMODULE } from './blobs.ts';
import { GitError } from './git-error.ts';
import { ABSENT, type EditedPath, editedPaths, type LoggedCommit } from './log.ts';
import { commitTree, ignoredPaths, withSpellings } from './read-tree.ts';
import type { GitTree } from './tree.ts';

/** Commits are read in batches of about this many edited files. That bounds the memory, and how often git is run. */
const BATCH = 1000;

export interface CommitTree {
  readonly tree: GitTree;
  /** It has just the paths that the tree before it has. */
  readonly hasSamePaths: boolean;
}

/** The way back from one commit to its parent. */
interface Step {
  /** The parent. */
  readonly id: string;
  readonly edits: readonly EditedPath[];
}

/** For each path that a step changes, what it then holds. */
type Writes = Map<string, Blob | undefined>;

/**
 * What `commitTree` gives for each of a line of first parents, newest first. Each tree is made of the one before, and the
 * files whose names are `wanted` are read ahead, so git is run a few times for a long stretch of commits.
 */
export function* treesOf(
  root: string,
  commits: readonly LoggedCommit[],
  isWanted: (name: string) => boolean,
): Generator<CommitTree, void> {
  const ignored = new Set(ignoredPaths(root));
  const steps = editedPaths(root, commits.slice(0, -1)).map((edits, index) => ({ id: commits[index + 1].id, edits }));
  const isPlain = ({ name, modes }: EditedPath): boolean =>
    !modes.includes(LINK) &&
    !modes.includes(SUBMODULE) &&
    !isAttributes(name) &&
    !(modes.includes(ABSENT) && ancestors(resolve(root, name)).some((path) => ignored.has(path)));

  for (let first = 0; first < commits.length; ) {
    let end = first;
    for (let size = 0; end < steps.length && size < BATCH && steps[end].edits.every(isPlain); end++) {
      size += steps[end].edits.length;
    }
    yield* stretchOf(root, commits[first].id, steps.slice(first, end), isWanted);
    first = end + 1;
  }
}

/** The tree of a commit, and those that the steps lead to. They write ordinary files only, under the same attributes. */
function* stretchOf(
  root: string,
  id: string,
  steps: readonly Step[],
  isWanted: (name: string) => boolean,
): Generator<CommitTree, void> {
  let tree = commitTree(root, id);
  const writes = [new Map(tree.files), ...steps.map((step) => writesOf(root, step))];
  readAhead(writes, { repository: root, id }, isWanted);
  for (const [index, written] of writes.entries()) {
    const hasSamePaths = index > 0 && steps[index - 1].edits.every(({ modes }) => !modes.includes(ABSENT));
    const files = new Map(tree.files);
    for (const [path, blob] of written) {
      if (blob) files.set(path, blob);
      else files.delete(path);
    }
    tree = hasSamePaths ? { ...tree, files } : withSpellings({ ...tree, files });
    yield { tree, hasSamePaths };
  }
}

function writesOf(root: string, { id: parent, edits }: Step): Writes {
  const commit = { repository: root, id: parent };
  return new Map(
    edits.map(({ name, modes, id }) => [resolve(root, name), modes[0] === ABSENT ? undefined : { commit, id, name }]),
  );
}

function readAhead(all: readonly Writes[], first: Blob['commit'], isWanted: (name: string) => boolean): void {
  const blobs = all.flatMap((writes) =>
    [...writes.values()].flatMap((blob) => (blob && isWanted(blob.name) ? blob : [])),
  );
  let contents: ReadonlyMap<Blob, Buffer>;
  try {
    contents = readBlobs(blobs, ({ commit }) => (commit.repository === first.repository ? first : commit));
  } catch (error) {
    // The KB may not need the file that failed. If it does, reading that file says so.
    if (error instanceof GitError) return;
    throw error;
  }
  for (const writes of all) {
    for (const [path, blob] of writes) if (blob) writes.set(path, { ...blob, bytes: contents.get(blob) });
  }
}
