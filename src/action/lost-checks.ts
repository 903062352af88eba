// The Action runs what it finds. So an edit that hides the specs or the KB from it must not pass.

import { join, resolve } from 'node:path';
import { findSuites, isSuite, SUITE_NAMES } from '../features/run/index.ts';
import { decodeText } from '../kb/disk/encoding.ts';
import { isFolder, stat } from '../kb/disk/entries.ts';
import { displayPath } from '../kb/disk/files.ts';
import { filesUnder } from '../kb/disk/folders.ts';
import { isWithin } from '../kb/disk/real-paths.ts';
import { findComparison, History, renamesSince, repositoryOf } from '../kb/git/index.ts';
import { gitFields, tryGit } from '../kb/git/run-git.ts';
import { hasSuiteName, isPassedOver } from '../kb/paths/file-names.ts';
import { asRefusal } from '../kb/refusal.ts';
import { PROJECT_FILE, type Project, readProject } from '../project/index.ts';
import type { Inputs } from './inputs.ts';
import { notDone, type Part } from './part.ts';

type GetBase = () => string | undefined;

/** An audit needs no specs, so tests are run only if something says that there should be some. */
export function expectsTests({ paths, minCoverage, minMutationScore }: Inputs, project: Project): boolean {
  if (paths.length > 0 || minCoverage !== undefined || minMutationScore !== undefined) return true;
  if (project.specs !== undefined || project.minCoverage !== undefined) return true;
  const cwd = process.cwd();
  const folder = join(cwd, 'specs');
  if (isFolder(folder) && filesUnder(folder, isSuite).length > 0) return true;
  return findSuites([], cwd).files.length > 0;
}

export function withoutTests(base: string): Part {
  if (!checksOf(base).hasTests) return notDone('km-test', 0, 'No test ran, as there are no specs.');
  const fix = `Restore them under a name that is found (${SUITE_NAMES}), or name them in the input paths.`;
  return notDone('km-test', 2, `No test ran: the base has specs, and this version has none. ${fix}`);
}

/** Undefined unless a spec of the base has kept its place and lost its name, or kept its name and lost its place. */
export function hiddenSpecs({ paths }: Inputs, project: Project, getBase: GetBase): Part | undefined {
  return givenBase(getBase, (base) => {
    const cwd = process.cwd();
    const root = stat(base) ? undefined : repositoryOf([cwd], cwd);
    if (root === undefined) return undefined;
    const { files, roots } = findSuites(paths, cwd, project);
    const isSearched = (path: string): boolean => roots.some((folder) => isWithin(folder, path));
    // A job that names its paths may share the specs with another, and so may the job of another package.
    const hasStrayed = (path: string, old: string): boolean =>
      paths.length === 0 && isSearched(old) && !isSearched(path) && isWithin(cwd, path);
    const hidden = [...renamesSince(root, findComparison(new History(cwd, { fetch: true }), base).base)]
      .filter(([path, old]) => hasSuiteName(old) && isSuite(path) && !files.includes(path))
      .filter(([path, old]) => (hasSuiteName(path) ? hasStrayed(path, old) : isSearched(path)))
      .map(([path, old]) => `${displayPath(old, cwd)} is now ${displayPath(path, cwd)}, so its tests did not run.`);
    const fix = `Use a name (${SUITE_NAMES}) and a folder that are searched, or list the specs in the input paths.`;
    return hidden.length > 0 ? notDone('km-test', 2, [...hidden, fix].join(' ')) : undefined;
  });
}

/** For a workflow that says nothing of an audit, in a project that lists no KB. Undefined unless the base listed one. */
export function lostAudit(getBase: GetBase): Part | undefined {
  const lost = `The base lists a KB in ${PROJECT_FILE}, and this version does not, so nothing was audited.`;
  const part = notDone('km-test audit', 2, `${lost} List it again, or set the input audit.`);
  return givenBase(getBase, (base) => (checksOf(base).hasKb ? part : undefined));
}

/** Specs alone need no base, so a job that runs only those need not be able to fetch one. */
function givenBase(getBase: GetBase, check: (base: string) => Part | undefined): Part | undefined {
  try {
    const base = getBase();
    return base === undefined ? undefined : check(base);
  } catch (error) {
    asRefusal(error);
    return undefined;
  }
}

/** What the Action would find by itself in the base. Throws `GitError` if that is not to be had. */
function checksOf(base: string): { readonly hasTests: boolean; readonly hasKb: boolean } {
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
