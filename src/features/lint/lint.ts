import { resolve } from 'node:path';
import { KbIndex } from '../../index/index.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import type { KbFiles } from '../../kb/files/kb-files.ts';
import type { Problem } from '../../km/index.ts';
import { Linter } from './linter.ts';
import { nearbyLispFiles } from './lisp/nearby-files.ts';

/** How many files were read, and the problems in order of file and line. */
type Linted = { files: number; problems: Problem[] };

/** Finds the mistakes in the text of a KB, and evaluates none of it. */
export function lint(paths: readonly string[], cwd: string): Linted {
  const absolute = paths.map((path) => resolve(cwd, path));
  return lintVersion(new DiskFiles(cwd), paths, () => nearbyLispFiles(absolute, cwd));
}

/** The same for any version of the files, such as that of a commit. `findLisp` gives files that may define what it lacks. */
export function lintVersion(from: KbFiles, paths: readonly string[], findLisp = (): string[] => []): Linted {
  const kb = new KbIndex(from, paths);
  return { files: kb.files.length, problems: new Linter().lint(kb, findLisp) };
}
