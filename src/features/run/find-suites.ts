import { join, resolve } from 'node:path';
import { stat } from '../../kb/disk/entries.ts';
import { displayPath, unlistable } from '../../kb/disk/files.ts';
import { DISK, type Folders } from '../../kb/disk/folders.ts';
import { expandPaths } from '../../kb/paths/expand-paths.ts';
import { hasSuiteName, isKmFile, isYamlFile } from '../../kb/paths/file-names.ts';
import type { Problem } from '../../km/index.ts';
import { isProjectFile, patternsOf, placedAt, type Settings } from '../../project/index.ts';
import { placeIn } from './places/place.ts';

export const SUITE_NAMES = '*.spec.yaml, *.spec.yml, *.test.km or test-suite.km';

const SUITES = { inFolder: hasSuiteName, inGlob: isSuite };

export interface FoundSuites {
  /** Absolute paths. */
  readonly files: string[];
  /** The files and folders that were looked in. */
  readonly roots: string[];
  readonly problems: Problem[];
}

/** Where suites are looked for. With no paths: the project's specs, or else specs/, or else `cwd`. */
function searchedPaths(paths: readonly string[], cwd: string, { specs }: Settings, folders = DISK): readonly string[] {
  if (paths.length > 0) return paths;
  return specs ? patternsOf(specs, cwd) : [folders.kindOf(join(cwd, 'specs')) === 'folder' ? 'specs' : '.'];
}

/** The specs and `.km` suites at the searched paths. One that is named may be among the `unsaved` texts alone. */
export function findSuites(
  paths: readonly string[],
  cwd: string,
  { specs }: Settings = {},
  unsaved?: ReadonlyMap<string, string>,
): FoundSuites {
  const patterns = searchedPaths(paths, cwd, { specs });
  const found = suitesAt(patterns, cwd, unsaved);
  if (paths.length > 0 || specs === undefined) return found;
  const refused = unlistable(
    found.files.filter((path) => !hasSuiteName(path)),
    specs.path,
    cwd,
  );
  if (refused.length > 0) {
    return { ...found, files: [], problems: refused.map((each) => placedAt(each, specs.entries[0])) };
  }
  if (found.problems.length === 0) return found;
  const placed = specs.entries.flatMap((entry, index) =>
    suitesAt([patterns[index]], cwd).problems.map((problem) => placedAt(problem, entry)),
  );
  return placed.length > 0 ? { ...found, problems: placed } : found;
}

/** Those of another version, such as a git revision. A path that it lacks is no mistake. */
export function suitesIn(folders: Folders, paths: readonly string[], cwd: string): string[] {
  return expandPaths(searchedPaths(paths, cwd, {}, folders), cwd, SUITES, folders).files.filter(isSuite);
}

function suitesAt(paths: readonly string[], cwd: string, unsaved?: ReadonlyMap<string, string>): FoundSuites {
  const { files: saved, roots, missing } = expandPaths(paths, cwd, SUITES);
  const isUnsaved = (path: string): boolean => unsaved?.has(resolve(cwd, path)) === true;
  const files = [...saved, ...missing.filter(isUnsaved).map((path) => resolve(cwd, path))];
  // A folder with no suites is no mistake while another path gives some.
  const absent = missing.filter((path) => !isUnsaved(path) && !stat(resolve(cwd, path)));
  const others = files.filter((path) => !isSuite(path));
  const problems = [
    ...absent.map((path) => nothingAt(path, cwd)),
    ...others.map((path) => notASpec(displayPath(path, cwd))),
  ];
  return { files: files.filter(isSuite), roots, problems };
}

/** True for a file that is run if it is named. */
export function isSuite(path: string): boolean {
  return (isYamlFile(path) && !isProjectFile(path)) || isKmFile(path);
}

function nothingAt(path: string, cwd: string): Problem {
  const { file } = placeIn(path, cwd) ?? {};
  if (file === undefined || !stat(resolve(cwd, file)))
    return pathError(`Nothing was found at ${path}.`, 'Check the path.');
  const fix = `Write ${file}. A line can be given only to a run of tests, to why, and to repl --at.`;
  return pathError(`${path} names a line, and only whole files can be named here.`, fix);
}

function notASpec(file: string): Problem {
  if (!isProjectFile(file)) return pathError(`${file} is not a spec.`, 'Name a .yaml, .yml or .km file.');
  const fix = 'Run km-test with no path in its folder. If it holds tests, rename it to km-test.spec.yaml.';
  return pathError(`${file} is a project file, and not a spec.`, fix);
}

function pathError(message: string, fix: string): Problem {
  return { severity: 'error', code: 'file', message, fix };
}
