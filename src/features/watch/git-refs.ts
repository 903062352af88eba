import { filesUnder } from '../../kb/disk/folders.ts';
import { gitPath } from '../../kb/git/run-git.ts';

/** The files that say which commit a name stands for, and how far history goes. */
const FILES = ['HEAD', 'MERGE_HEAD', 'ORIG_HEAD', 'FETCH_HEAD', 'packed-refs', 'shallow'];
const FOLDERS = ['refs', 'reftable'];

/** The files that git writes whenever a revision comes to mean another commit. */
export class GitRefs {
  private readonly files: readonly string[];
  private readonly folders: readonly string[];

  /** `folder` is in a working tree. Only this starts git, so a look costs little. */
  constructor(folder: string) {
    this.files = FILES.map((name) => gitPath(folder, name));
    this.folders = FOLDERS.map((name) => gitPath(folder, name));
  }

  /** As they are at the time of the call. */
  paths(): string[] {
    return [...this.files, ...this.folders.flatMap((folder) => filesUnder(folder, (path) => !path.endsWith('.lock')))];
  }
}
