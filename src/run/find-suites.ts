import { join, resolve } from 'node:path';
import { displayPath, stat } from '../kb/disk/files.ts';
import { expandPaths } from '../kb/paths/expand-paths.ts';
import { hasSuiteName, isKmFile, isYamlFile } from '../kb/paths/file-names.ts';
import type { Problem } from '../km/index.ts';

export const SUITE_NAMES = '*.spec.yaml, *.spec.yml, *.test.km or test-suite.km';

/** The absolute paths of the specs and `.km` suites that the paths name. With none: specs/, or else `cwd`. */
export function findSuites(paths: readonly string[], cwd: string): { files: string[]; problems: Problem[] } {
  const fallback = stat(join(cwd, 'specs'))?.isDirectory() ? 'specs' : '.';
  const { files, missing } = expandPaths(paths.length > 0 ? paths : [fallback], cwd, {
    inFolder: hasSuiteName,
    inGlob: isSuite,
  });
  const problems = [
    // A folder with no suites is no mistake while another path gives some.
    ...missing
      .filter((path) => !stat(resolve(cwd, path)))
      .map((path) => refusal(`Nothing was found at ${path}.`, 'Check the path.')),
    ...files
      .filter((path) => !isSuite(path))
      .map((path) => refusal(`${displayPath(path, cwd)} is not a spec.`, 'Name a .yaml, .yml or .km file.')),
  ];
  return { files: files.filter(isSuite), problems };
}

function isSuite(path: string): boolean {
  return isYamlFile(path) || isKmFile(path);
}

function refusal(message: string, fix: string): Problem {
  return { severity: 'error', code: 'file', message, fix };
}
