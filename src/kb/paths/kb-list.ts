import { resolve } from 'node:path';
import picomatch from 'picomatch';
import { stat } from '../disk/entries.ts';
import { displayPath } from '../disk/files.ts';
import { isWithin } from '../disk/real-paths.ts';
import { expandPaths, foldersOf, isGlob, splitGlob, type Wanted, withEitherEnding } from './expand-paths.ts';

const ANY_FILE: Wanted = { inFolder: () => true, inGlob: () => true };

interface Exclusion {
  /** With its `!`. */
  readonly pattern: string;
  /** The index of the first of the included patterns that comes after it. */
  readonly next: number;
  readonly covers: (path: string) => boolean;
  isUsed: boolean;
}

/**
 * A list of KBs, in which `!` leaves out a file, folder or glob. It goes by a file's path alone, so that it means the
 * same in every version. One list serves one expansion.
 */
export class KbList {
  /** The patterns that give files. */
  readonly included: string[] = [];
  private readonly exclusions: Exclusion[] = [];

  /** `exists` picks the paths that a version has although the disk does not. */
  constructor(
    patterns: readonly string[],
    private readonly base: string,
    exists?: (path: string) => boolean,
  ) {
    for (const pattern of patterns) {
      if (isExclusion(pattern, base) && !exists?.(resolve(base, pattern))) {
        const covers = coverage(pattern.slice(1), base);
        this.exclusions.push({ pattern, next: this.included.length, covers, isUsed: false });
      } else this.included.push(pattern);
    }
  }

  /** The `!` patterns. */
  get excluded(): string[] {
    return this.exclusions.map(({ pattern }) => pattern);
  }

  /** Those of them that have left out nothing so far. */
  get idle(): string[] {
    return this.exclusions.filter(({ isUsed }) => !isUsed).map(({ pattern }) => pattern);
  }

  /** Whether to take a file of `included[index]`. A later pattern that points inside what is left out brings that back. */
  keeps(path: string, index: number): boolean {
    let isKept = true;
    for (const exclusion of this.exclusions) {
      if (!exclusion.covers(path)) continue;
      if (index >= exclusion.next && exclusion.covers(resolve(this.base, portable(this.included[index])))) continue;
      exclusion.isUsed = true;
      isKept = false;
    }
    return isKept;
  }
}

/** A pattern that names something as it stands is no exclusion: a file's name may start with `!`. */
export function isExclusion(pattern: string, base: string): boolean {
  if (!pattern.startsWith('!') || pattern === '!' || stat(resolve(base, pattern))) return false;
  return expandPaths([pattern], base, ANY_FILE).files.length === 0;
}

/** True for the paths that the pattern names, and all that is under them. */
function coverage(pattern: string, base: string): (path: string) => boolean {
  const named = resolve(base, portable(pattern)).normalize();
  if (!isGlob(pattern) || stat(named)) return (path) => isWithin(named, path.normalize());

  const split = splitGlob(portable(pattern), base, (path, part) => isGlob(part) && !stat(path));
  const [root, glob] = split.map((text) => text.normalize());
  const matches = picomatch(glob, { nonegate: true, dot: true });
  return (given) => {
    const path = given.normalize();
    if (path === root || !isWithin(root, path)) return false;
    const name = displayPath(path, root);
    return [...foldersOf(name), ...withEitherEnding(name)].some((each) => matches(each));
  };
}

function portable(pattern: string): string {
  return pattern.replaceAll('\\', '/');
}
