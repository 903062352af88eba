import { join, resolve } from 'node:path';
import { stat } from '../../kb/disk/entries.ts';
import { displayPath, unlistable } from '../../kb/disk/files.ts';
import { expandPaths } from '../../kb/paths/expand-paths.ts';
import { hasSuiteName, isKmFile, isYamlFile } from '../../kb/paths/file-names.ts';
import type { Problem } from '../../km/index.ts';
import { isProjectFile, patternsOf, placedAt, type Settings } from '../../project/index.ts';

export const SUITE_NAMES = '*.spec.yaml, *.spec.yml, *.test.km or test-suite.km';

export interface FoundSuites {
  /** Absolute paths. */
  readonly files: string[];
  readonly problems: Problem[];
}

/** The specs and `.km` suites that the paths name. With none: the project's, or else specs/, or else `cwd`. */
export function findSuites(paths: readonly string[], cwd: string, { specs }: Settings = {}): FoundSuites {
  if (paths.length > 0) return suitesAt(paths, cwd);
  if (specs === undefined) return suitesAt([stat(join(cwd, 'specs'))?.isDirectory() ? 'specs' : '.'], cwd);
  const patterns = patternsOf(specs, cwd);
  const { files, problems } = suitesAt(patterns, cwd);
  const refused = unlistable(
    files.filter((path) => !hasSuiteName(path)),
    specs.path,
    cwd,
  );
  if (refused.length > 0) return { files: [], problems: refused.map((each) => placedAt(each, specs.entries[0])) };
  if (problems.length === 0) return { files, problems };
  const placed = specs.entries.flatMap((entry, index) =>
    suitesAt([patterns[index]], cwd).problems.map((problem) => placedAt(problem, entry)),
  );
  return { files, problems: placed.length > 0 ? placed : problems };
}

function suitesAt(paths: readonly string[], cwd: string): FoundSuites {
  const { files, missing } = expandPaths(paths, cwd, {
    inFolder: hasSuiteName,
    inGlob: isSuite,
  });
  // A folder with no suites is no mistake while another path gives some.
  const absent = missing.filter((path) => !stat(resolve(cwd, path)));
  const others = files.filter((path) => !isSuite(path));
  const problems = [
    ...absent.map((path) => pathError(`Nothing was found at ${path}.`, 'Check the path.')),
    ...others.map((path) => notASpec(displayPath(path, cwd))),
  ];
  return { files: files.filter(isSuite), problems };
}

function isSuite(path: string): boolean {
  return (isYamlFile(path) && !isProjectFile(path)) || isKmFile(path);
}

function notASpec(file: string): Problem {
  if (!isProjectFile(file)) return pathError(`${file} is not a spec.`, 'Name a .yaml, .yml or .km file.');
  const fix = 'Run km-test with no path in its folder. If it holds tests, rename it to km-test.spec.yaml.';
  return pathError(`${file} is a project file, and not a spec.`, fix);
}

function pathError(message: string, fix: string): Problem {
  return { severity: 'error', code: 'file', message, fix };
}
