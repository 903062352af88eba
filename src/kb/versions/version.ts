import type { Problem } from '../../km/index.ts';
import { unreadable } from '../disk/files.ts';
import { type KbFiles, type Origin, withTexts } from '../files/kb-files.ts';
import { GitError } from '../git/git-error.ts';
import type { CommitPair, Fetching } from '../git/index.ts';
import { Refusal } from '../refusal.ts';

/** One version of a KB, as plain data. */
export interface Version {
  /** It holds the texts of `paths`, so that every thread sees the same. */
  readonly origin: Origin;
  /** In the order of loading. `load-kb` finds any others through the origin. */
  readonly paths: readonly string[];
  /** The length of those texts together. */
  readonly characters: number;
}

export interface Versions {
  readonly base: Version;
  readonly head: Version;
  /** Absent if the base is a folder or a file. */
  readonly comparison?: CommitPair;
  readonly warnings: readonly Problem[];
}

export interface BaseOptions extends Fetching {
  /** A git revision or range or, for a KB of one folder or one file, another one. A path that exists is never a revision. */
  readonly base: string;
}

/** Throws `Refusal` or `GitError` if a file cannot be read. */
export function readVersion(files: KbFiles, paths: readonly string[]): Version {
  files.expect(paths);
  const texts = new Map(paths.map((path) => [path, textOrRefusal(files, path)]));
  const characters = [...texts.values()].reduce((sum, { length }) => sum + length, 0);
  return { origin: withTexts(files, texts).origin, paths, characters };
}

function textOrRefusal(files: KbFiles, path: string): string {
  try {
    return files.textAt(path);
  } catch (error) {
    throw error instanceof GitError ? error : new Refusal([unreadable(error, files.placeOf(path), files.cwd)]);
  }
}
