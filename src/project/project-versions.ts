import { dirname, join, resolve } from 'node:path';
import { enclosingRepository } from '../common/repository-root.ts';
import { stat } from '../kb/disk/entries.ts';
import { unlistable } from '../kb/disk/files.ts';
import { isWithin, rebased } from '../kb/disk/real-paths.ts';
import { DiskFiles, FolderFiles } from '../kb/files/disk-files.ts';
import { GitFiles } from '../kb/files/git-files.ts';
import { expandInTree } from '../kb/git/index.ts';
import type { GitTree } from '../kb/git/tree.ts';
import { badBase, refuseIfAny } from '../kb/refusal.ts';
import { findVersions } from '../kb/versions/find-versions.ts';
import { type BaseOptions, readVersion, type Versions } from '../kb/versions/version.ts';
import type { Problem } from '../km/index.ts';
import { findKb, listProblems, patternsOf } from './path-lists.ts';
import { type PathList, PROJECT_FILE, PROJECT_FILES, type Project } from './project.ts';
import { readProject } from './read-project.ts';

/** Both versions of the KB that is `named`, or else of the project's. Throws `Refusal` or `GitError`. */
export function versionsOf(named: readonly string[], { kb }: Project, options: BaseOptions, cwd: string): Versions {
  return named.length === 0 && kb ? projectVersions(kb, options, cwd) : findVersions(named, options, cwd);
}

/**
 * Both versions of a project's KB. Each takes its files from its own project file, so an edit of the list is a change
 * like any other. A version with no list of its own takes `list`, the one on the disk.
 */
function projectVersions(list: PathList, options: BaseOptions, cwd: string): Versions {
  const other = resolve(cwd, options.base);
  if (isProjectFolder(other)) return folderVersions(list, options.base, cwd);
  // In git, the disk may lack a file that the version has, as a sparse checkout does.
  if (stat(other) || enclosingRepository(cwd) === undefined) refuseIfAny(findKb([], { kb: list }, cwd).problems);

  const warnings: Problem[] = [];
  const versions = findVersions(patternsOf(list, cwd), options, cwd, {
    head(tree) {
      const project = tree.isWorkingTree ? undefined : projectIn(tree, cwd);
      refuseIfAny(project?.problems ?? []);
      const own = project?.kb ?? list;
      const patterns = patternsOf(own, cwd);
      refuseIfAny(listProblems(own, expandInTree(tree, patterns, cwd), cwd));
      return patterns;
    },
    base(tree) {
      const project = projectIn(tree, cwd);
      if (project.problems.length > 0) warnings.push(unreadableBase(options.base));
      if (project.kb === undefined) return undefined;
      const patterns = patternsOf(project.kb, cwd);
      refuseIfAny(unlistable(expandInTree(tree, patterns, cwd).files, project.kb.path, cwd));
      return patterns;
    },
  });
  return { ...versions, warnings: [...warnings, ...versions.warnings] };
}

export function isProjectFolder(folder: string): boolean {
  return PROJECT_FILES.some((name) => stat(join(folder, name)));
}

/** The base is another copy of the whole project. */
function folderVersions(list: PathList, name: string, cwd: string): Versions {
  const head = findKb([], { kb: list }, cwd);
  refuseIfAny(head.problems);
  const folder = resolve(cwd, name);
  const project = readProject(folder);
  const base = findKb([], { kb: project.kb ?? { ...list, path: join(folder, PROJECT_FILE) } }, folder);
  const problem = project.problems.at(0) ?? base.problems.at(0);
  if (problem) throw badBase(`The project file of the base ${name} has a mistake. ${problem.message}`, problem.fix);

  const standsFor = dirname(list.path);
  const paths = base.files.map((path) => (isWithin(folder, path) ? rebased(path, folder, standsFor) : path));
  return {
    head: readVersion(new DiskFiles(cwd), head.files),
    base: readVersion(new FolderFiles({ kind: 'folder', folder, standsFor }, cwd), paths),
    warnings: [],
  };
}

export function projectIn(tree: GitTree, cwd: string): Project {
  const files = new GitFiles({ kind: 'git', tree }, cwd);
  return readProject(cwd, (path) => (files.has(path) ? files.textAt(path) : undefined));
}

/** No refusal, or the edit that mends the file could never be audited. */
function unreadableBase(base: string): Problem {
  const message = `The project file of ${base} has a mistake, so the new list of files was used for both versions.`;
  return { severity: 'warning', code: 'base', message };
}
