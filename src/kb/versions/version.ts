import { unreadable } from '../disk/files.ts';
import { type KbFiles, type Origin, withTexts } from '../files/kb-files.ts';
import { GitError } from '../git/git-error.ts';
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

/** Throws `Refusal` or `GitError` if a file cannot be read. */
export function readVersion(files: KbFiles, paths: readonly string[]): Version {
  const texts = new Map<string, string>();
  let characters = 0;
  files.expect(paths);
  for (const path of paths) {
    const text = textOrRefusal(files, path);
    texts.set(path, text);
    characters += text.length;
  }
  return { origin: withTexts(files, texts).origin, paths, characters };
}

function textOrRefusal(files: KbFiles, path: string): string {
  try {
    return files.textAt(path);
  } catch (error) {
    throw error instanceof GitError ? error : new Refusal([unreadable(error, files.placeOf(path), files.cwd)]);
  }
}
