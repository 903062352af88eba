import { resolve } from 'node:path';
import picomatch from 'picomatch';
import { groupBy } from '../../common/collections.ts';
import { displayPath } from '../disk/files.ts';
import { DISK, type Folders, filesUnder } from '../disk/folders.ts';

export interface Expansion {
  /** Absolute, in the order given, each once. */
  readonly files: string[];
  /** The files and folders that were looked in, whether or not they exist. */
  readonly roots: string[];
  /** The patterns that gave no file. */
  readonly missing: string[];
}

export interface Wanted {
  /** Which files of a folder to take. */
  inFolder(path: string): boolean;
  /** Which of the files that a glob matches to take. `*.kb` spells the ending out, and `kb/*` does not. */
  inGlob(path: string, match: { readonly spellsEnding: boolean }): boolean;
  /** Which of the files that the pattern at `index` gives to keep. Default: all. */
  keeps?(path: string, index: number): boolean;
}

/** Each pattern is a file, a folder or a glob, relative to `base`. A path that exists is never a glob. */
export function expandPaths(patterns: readonly string[], base: string, wanted: Wanted, folders = DISK): Expansion {
  const found = patterns.map((pattern) => ({ pattern, ...expand(pattern, base, wanted, folders) }));
  const files = found.flatMap((each, index) => each.files.filter((path) => wanted.keeps?.(path, index) ?? true));
  const distinct = (): string[] => [...groupBy(files, (file) => folders.realPath(file)).values()].map(([file]) => file);
  return {
    files: patterns.length > 1 ? distinct() : files,
    roots: found.map(({ root }) => root),
    missing: found.filter((each) => each.files.length === 0).map(({ pattern }) => pattern),
  };
}

export function isGlob(pattern: string): boolean {
  return /[*?[{]/.test(pattern);
}

function expand(pattern: string, base: string, wanted: Wanted, folders: Folders): { root: string; files: string[] } {
  const portable = pattern.replaceAll('\\', '/');
  for (const spelling of new Set([pattern, portable, portable.normalize('NFC'), portable.normalize('NFD')])) {
    const root = resolve(base, spelling);
    const kind = spelling === '' ? undefined : folders.kindOf(root);
    if (kind === 'file') return { root, files: [root] };
    if (kind === 'folder') return { root, files: filesUnder(root, (path) => wanted.inFolder(path), folders) };
  }
  const [root, glob] = splitGlob(portable, base, (path) => folders.kindOf(path) !== 'folder');
  if (!isGlob(glob)) return { root: resolve(base, portable), files: [] };
  const matches = picomatch(glob, { nonegate: true });
  const isWanted = (path: string): boolean => {
    const name = displayPath(path, root);
    const match = withEitherEnding(name).find((each) => matches(each));
    if (match !== undefined && wanted.inGlob(path, { spellsEnding: !matches(`${match}~`) })) return true;
    return wanted.inFolder(path) && foldersOf(name).some((each) => matches(each));
  };
  return { root, files: filesUnder(root, isWanted, folders) };
}

/** Cuts `kb/cars/*.km` into a folder and a glob, ahead of the first `part` that `cuts` picks. `path` leads up to it. */
export function splitGlob(pattern: string, base: string, cuts: (path: string, part: string) => boolean): string[] {
  const parts = pattern.replace(/\/$/, '').split('/');
  const folderOf = (count: number): string => resolve(base, [...parts.slice(0, count), '.'].join('/'));
  const cut = parts.findIndex((part, index) => cuts(folderOf(index + 1), part));
  return [folderOf(cut), parts.slice(cut).join('/')];
}

/** `a` and `a/b`, for `a/b/c.km`. */
export function foldersOf(name: string): string[] {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));
}

/** So that `*.km` matches CAR.KM, as it does on the systems that write such names. */
export function withEitherEnding(name: string): string[] {
  return [name, name.replace(/\.[^/]*$/, (ending) => ending.toLowerCase())];
}
