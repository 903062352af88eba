import { dirname, resolve } from 'node:path';
import { Source } from '../../km/index.ts';
import { displayPath } from '../disk/files.ts';
import type { GitTree } from '../git/tree.ts';

/** Where a KB's files are, as plain data that can go to a worker. `openFiles` makes them of it again. */
export type Origin =
  | { readonly kind: 'disk' }
  | {
      readonly kind: 'folder';
      readonly folder: string;
      readonly standsFor: string;
      /** One file in the place of another, whose name may differ. */
      readonly file?: { readonly path: string; readonly standsFor: string };
    }
  | { readonly kind: 'git'; readonly tree: GitTree }
  | { readonly kind: 'texts'; readonly texts: ReadonlyMap<string, string>; readonly over: Origin };

/** Where `load-kb` looked for a file. */
export interface FileSearch {
  /** In order, up to the one that was found. A new file at any of these would change the result. */
  readonly tried: readonly string[];
  readonly path?: string;
}

/** The files of one version of a KB. Every version names a file alike: by the absolute path that it has on the disk. */
export abstract class KbFiles {
  abstract readonly origin: Origin;

  /** `cwd` is what each `Source.file` is relative to. */
  constructor(readonly cwd: string) {}

  /** True for a regular file. Throws `KmError` if that cannot be known. */
  abstract has(path: string): boolean;

  /** Throws `KmError` if the file cannot be read. */
  abstract textAt(path: string): string;

  /** Throws `KmError` unless a form in the file at `from` may name the file. */
  abstract checkReach(path: string, from: string | undefined): void;

  /** Throws `KmError` if the file cannot be read. */
  read(path: string): Source {
    return new Source(displayPath(path, this.cwd), this.textAt(path));
  }

  /** Where a user would find this version of the file. */
  placeOf(path: string): string {
    return path;
  }

  /** Says that these are about to be read, for a source that gets many files faster than one at a time. */
  expect(_paths: readonly string[]): void {}

  /** The file that `load-kb` means in a form of the file `from`: in the working directory, as in KM, or else beside that one. */
  find(name: string, from: string | undefined): FileSearch {
    const folders = from === undefined ? [this.cwd] : [this.cwd, dirname(resolve(this.cwd, from))];
    const spellings = [name, name.replaceAll('\\', '/')];
    const places = [...new Set(folders.flatMap((folder) => spellings.map((spelling) => resolve(folder, spelling))))];
    const found = places.findIndex((path) => this.has(path));
    return found < 0 ? { tried: places } : { tried: places.slice(0, found + 1), path: places[found] };
  }
}

/** The same files, but for these, whose texts are given by absolute path. They need not exist in `files`. */
export function withTexts(files: KbFiles, texts: ReadonlyMap<string, string>): KbFiles {
  return new FilesInMemory(files, texts);
}

/** Those that stand in for files, by absolute path. */
export function textsInMemory(files: KbFiles | undefined): ReadonlyMap<string, string> {
  return files?.origin.kind === 'texts' ? files.origin.texts : new Map();
}

class FilesInMemory extends KbFiles {
  readonly origin: Origin;

  constructor(
    private readonly under: KbFiles,
    private readonly texts: ReadonlyMap<string, string>,
  ) {
    super(under.cwd);
    this.origin = { kind: 'texts', texts, over: under.origin };
  }

  has(path: string): boolean {
    return this.texts.has(path) || this.under.has(path);
  }

  textAt(path: string): string {
    return this.texts.get(path) ?? this.under.textAt(path);
  }

  checkReach(path: string, from: string | undefined): void {
    this.under.checkReach(path, from);
  }

  override placeOf(path: string): string {
    return this.under.placeOf(path);
  }

  override expect(paths: readonly string[]): void {
    this.under.expect(paths.filter((path) => !this.texts.has(path)));
  }
}
