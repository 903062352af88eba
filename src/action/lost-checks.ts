// With no input, the Action runs what it finds. So an edit that hides the specs or the KB from it must not pass.

import { join, resolve } from 'node:path';
import { findSuites } from '../features/run/index.ts';
import { decodeText } from '../kb/disk/encoding.ts';
import { isFolder, stat } from '../kb/disk/entries.ts';
import { displayPath } from '../kb/disk/files.ts';
import { filesUnder } from '../kb/disk/folders.ts';
import { findComparison, History } from '../kb/git/index.ts';
import { gitFields, tryGit } from '../kb/git/run-git.ts';
import { hasSuiteName, isKmFile, isPassedOver, isYamlFile } from '../kb/paths/file-names.ts';
import { type Project, readProject } from '../project/index.ts';
import type { Inputs } from './inputs.ts';

/** An audit needs no specs, so tests are run only if something says that there should be some. */
export function expectsTests({ paths, minCoverage, minMutationScore }: Inputs, project: Project): boolean {
  if (paths.length > 0 || minCoverage !== undefined || minMutationScore !== undefined) return true;
  if (project.specs !== undefined || project.minCoverage !== undefined) return true;
  const cwd = process.cwd();
  const folder = join(cwd, 'specs');
  const mayBeSuite = (path: string): boolean => isYamlFile(path) || isKmFile(path);
  if (isFolder(folder) && filesUnder(folder, mayBeSuite).length > 0) return true;
  return findSuites([], cwd).files.length > 0;
}

/** What the Action would find by itself in the base. Throws `GitError` if that is not to be had. */
export function checksOf(base: string): { readonly hasTests: boolean; readonly hasKb: boolean } {
  const cwd = process.cwd();
  const history = new History(cwd, { fetch: true });
  if (stat(base) || history.commitOf('HEAD') === undefined) {
    return { hasTests: findSuites([], resolve(base)).files.length > 0, hasKb: false };
  }
  const commit = findComparison(history, base).base;
  const { kb, specs } = readProject(cwd, (path) => {
    const { ok, stdout } = tryGit(cwd, ['cat-file', 'blob', `${commit}:./${displayPath(path, cwd)}`]);
    return ok ? decodeText(stdout).text : undefined;
  });
  const files = gitFields(cwd, ['ls-tree', '-r', '-z', '--name-only', commit]);
  const inSpecs = files.filter((file) => file.startsWith('specs/'));
  const isFound = (file: string): boolean => hasSuiteName(file) && !file.split('/').some(isPassedOver);
  return { hasTests: specs !== undefined || (inSpecs.length > 0 ? inSpecs : files).some(isFound), hasKb: !!kb };
}
