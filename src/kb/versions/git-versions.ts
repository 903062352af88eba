import { displayPath } from '../disk/files.ts';
import { GitFiles } from '../files/git-files.ts';
import {
  commitTree,
  expandInTree,
  findComparison,
  History,
  prefetchKbFiles,
  renamesSince,
  repositoryOf,
  workingTree,
} from '../git/index.ts';
import type { GitTree } from '../git/tree.ts';
import { idleExclusion } from '../paths/expand-kb.ts';
import type { Expansion } from '../paths/expand-paths.ts';
import { KbList } from '../paths/kb-list.ts';
import { badBase, noKb } from '../refusal.ts';
import { type BaseOptions, readVersion, type Versions } from './version.ts';

/** For a KB whose versions each have their own list of files. */
export interface OwnPatterns {
  head(tree: GitTree): readonly string[];
  /** Undefined if the base has no list. */
  base(tree: GitTree): readonly string[] | undefined;
}

/** Both versions of the KB, where the base is a revision or a range. `onDisk` is what the patterns give now. */
export function gitVersions(
  given: readonly string[],
  onDisk: Expansion,
  request: BaseOptions,
  cwd: string,
  own?: OwnPatterns,
): Versions {
  const root = repositoryOf(onDisk.roots, cwd);
  if (root === undefined) {
    if (onDisk.files.length === 0) throw noKb(onDisk.missing, cwd);
    throw badBase(
      `The base ${request.base} is not a folder, and ${displayPath(onDisk.roots[0], cwd)} is not in a git repository.`,
      'Give --base a folder that holds the other version, or put the KB in git.',
    );
  }
  const history = new History(root, request);
  const comparison = findComparison(history, request.base);
  if (comparison.head?.commit === comparison.base) {
    throw badBase(`${request.base} would compare a commit with itself.`, 'Name the older revision first.');
  }
  const newer = comparison.head?.commit ?? history.commitOf('HEAD');
  prefetchKbFiles(root, newer === undefined ? [comparison.base] : [comparison.base, newer]);
  const headTree = comparison.head ? commitTree(root, comparison.head.commit, request) : workingTree(root);
  const patterns = own?.head(headTree) ?? given;
  const inHead = expandInTree(headTree, patterns, cwd);
  if (inHead.files.length === 0) throw noKb(inHead.missing, cwd);

  const baseTree = commitTree(root, comparison.base, request);
  const basePatterns = own?.base(baseTree);
  let inBase = expandInTree(baseTree, basePatterns ?? patterns, cwd);
  const { excluded } = new KbList(patterns, cwd);
  const missing = inBase.missing.filter((pattern) => !excluded.includes(pattern));
  // What only the base has was deleted. What neither has is a mistake.
  const mistaken = inHead.missing.filter((pattern) => missing.includes(pattern));
  if (mistaken.length > 0) throw noKb(mistaken, cwd);
  if (missing.length > 0 && basePatterns === undefined) {
    const renames = renamesSince(root, comparison.base, comparison.head?.commit);
    const oldNames = (pattern: string): string[] =>
      expandInTree(headTree, [pattern, ...excluded], cwd).files.flatMap((path) => renames.get(path) ?? []);
    const followed = patterns.flatMap((pattern) => (missing.includes(pattern) ? oldNames(pattern) : pattern));
    inBase = expandInTree(baseTree, followed, cwd);
  }
  const warnings = inHead.idle.filter((pattern) => inBase.idle.includes(pattern)).map(idleExclusion);
  if (inBase.files.length === 0) {
    const message = `${request.base} has none of this KB's files, so all of it is new.`;
    warnings.push({ severity: 'warning', code: 'base', message });
  }
  return {
    head: readVersion(new GitFiles({ kind: 'git', tree: headTree }, cwd), inHead.files),
    base: readVersion(new GitFiles({ kind: 'git', tree: baseTree }, cwd), inBase.files),
    comparison,
    warnings,
  };
}
