import { resolve } from 'node:path';
import { stat } from '../../kb/disk/entries.ts';
import { displayPath } from '../../kb/disk/files.ts';
import { filesUnder } from '../../kb/disk/folders.ts';
import { isWithin } from '../../kb/disk/real-paths.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { isKmFile, isLispFile } from '../../kb/paths/file-names.ts';
import { findKb, PROJECT_FILE, type Project } from '../../project/index.ts';
import { nearbyLispFiles, neededLispFiles } from '../lint/index.ts';

export interface KbWithLisp {
  /** The list to write: the Lisp files that the rules need, in order, and then what was named. */
  readonly named: readonly string[];
  /** What to tell the user of it. */
  readonly lines: readonly string[];
}

/** Looks for the KB's Lisp in the named folders, and near them in `cwd`. A folder may be named for its Lisp alone. */
export function withNeededLisp(named: readonly string[], project: Project, cwd: string): KbWithLisp {
  const contents = new Map(named.map((pattern) => [pattern, sourcesUnder(resolve(cwd, pattern))]));
  const holdsOnlyLisp = (pattern: string): boolean => {
    const files = contents.get(pattern) ?? [];
    return files.length > 0 && files.every(isLispFile);
  };
  const rest = named.filter((pattern) => !holdsOnlyLisp(pattern));
  const kb = findKb(rest, project, cwd);
  if (kb.problems.length > 0 || (rest.length === 0 && named.length > 0)) return { named, lines: [] };

  const inNamedFolders = [...contents.values()].flat().filter(isLispFile);
  const nearby = nearbyLispFiles(kb.files, cwd).filter((path) => isWithin(cwd, path));
  const exclusions = named.filter((pattern) => pattern.startsWith('!'));
  const isKept = (path: string): boolean =>
    exclusions.length === 0 || findKb([path, ...exclusions], project, cwd).files.length > 0;
  const offered = [...new Set([...inNamedFolders, ...nearby])].filter(isKept);
  const needed = neededLispFiles(new DiskFiles(cwd), kb.files, offered).map((path) => displayPath(path, cwd));
  if (needed.length === 0) return { named: rest, lines: [] };
  if (named.length === 0) {
    const heading = `The rules need Lisp that ${PROJECT_FILE} does not list. Put this first under kb:`;
    return { named, lines: [heading, ...needed.map((path) => `  - ${path}`)] };
  }
  const files = needed.length === 1 ? needed[0] : `${needed.length} Lisp files`;
  return { named: [...needed, ...rest], lines: [`Added ${files} to the KB, since its rules need that Lisp.`] };
}

/** True for a Lisp file, and for a folder that holds more of them than of KM files. */
export function isMostlyLisp(path: string): boolean {
  const files = sourcesUnder(path);
  return isLispFile(path) || 2 * files.filter(isLispFile).length > files.length;
}

function sourcesUnder(path: string): string[] {
  return stat(path)?.isDirectory() ? filesUnder(path, (file) => isLispFile(file) || isKmFile(file)) : [];
}
