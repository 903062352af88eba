import { sameItems } from '../../common/collections.ts';
import { GitFiles } from '../../kb/files/git-files.ts';
import { type CommitTree, expandInTree, GitError, renamesSince } from '../../kb/git/index.ts';
import { type GitTree, locate } from '../../kb/git/tree.ts';
import { formerPatterns } from '../../kb/versions/former-patterns.ts';
import { KmError, type Problem } from '../../km/index.ts';
import { listProblems, patternsOf } from '../../project/index.ts';
import { projectIn } from '../../project/project-versions.ts';

export interface LoadableKb {
  readonly files: GitFiles;
  readonly paths: readonly string[];
}

/** Why a commit's KB does not load. */
export interface NoKb {
  readonly error: Problem;
  /** The commit holds none of its files. */
  readonly isAbsent?: boolean;
}

export type CommitKb = LoadableKb | NoKb;

interface Listing {
  readonly id: string | undefined;
  readonly tree: GitTree;
  readonly patterns: readonly string[];
  readonly found: ReturnType<typeof expandInTree>;
}

/**
 * Finds the KB's files in each commit, from the newest back. Under `followsProject` they are those that the commit's own
 * project file lists. Any other commit takes the list of the next newer one, under the names that its files had then.
 */
export class CommitKbs {
  /** That of the commit before, in the order of the walk. */
  private newer: Listing | undefined;

  constructor(
    private patterns: readonly string[],
    private readonly followsProject: boolean,
    private readonly cwd: string,
  ) {}

  /** The patterns that gave no file in the last commit. */
  get missing(): readonly string[] {
    return this.newer?.found.missing ?? [];
  }

  /** `id` is the commit's hash. The working tree, which may come first, has none. Throws `GitError`. */
  next(id: string | undefined, { tree, hasSamePaths }: CommitTree): CommitKb {
    const { cwd, newer } = this;
    this.newer = undefined;
    const files = new GitFiles({ kind: 'git', tree }, cwd);
    const project = this.followsProject ? projectIn(tree, cwd) : undefined;
    if (project?.path !== undefined && project.problems.length > 0) {
      throwIfUnavailable(files, [project.path]);
      return { error: project.problems[0] };
    }
    const list = project?.kb;
    if (list) this.patterns = patternsOf(list, cwd);
    const isAsBefore = hasSamePaths && newer !== undefined && sameItems(newer.patterns, this.patterns);
    let found = isAsBefore ? newer.found : expandInTree(tree, this.patterns, cwd);
    if (!list && id && newer && found.missing.some((pattern) => !newer.found.missing.includes(pattern))) {
      const renames = renamesSince(tree.root, id, newer.id);
      this.patterns = formerPatterns(this.patterns, found.missing, { tree: newer.tree, renames }, cwd);
      found = expandInTree(tree, this.patterns, cwd);
    }
    this.newer = { id, tree, patterns: this.patterns, found };

    if (!found.files.some((path) => tree.isWorkingTree || typeof locate(tree, path) === 'object')) {
      const message = `This commit has no KB at ${this.patterns.join(', ')}.`;
      return { error: { severity: 'error', code: 'file', message }, isAbsent: true };
    }
    const error = list && listProblems(list, found, cwd).at(0);
    return error ? { error } : { files, paths: found.files };
  }
}

/** Throws `GitError` if git cannot supply one of the files. That says nothing of whether the commit's KB loads. */
export function throwIfUnavailable(files: GitFiles, paths: readonly string[]): void {
  for (const path of paths) {
    try {
      files.textAt(path);
    } catch (error) {
      if (error instanceof GitError || !(error instanceof KmError)) throw error;
    }
  }
}
