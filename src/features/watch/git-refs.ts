import { filesUnder } from '../../kb/disk/folders.ts';
import { gitPath } from '../../kb/git/run-git.ts';

/** The files that say which commit a name stands for, and how far history goes. */
const FILES = ['HEAD', 'MERGE_HEAD', 'ORIG_HEAD', 'FETCH_HEAD', 'packed-refs', 'shallow'];
const FOLDERS = ['refs', 'reftable'];

/** Gives a function that lists the files that git writes whenever a revision comes to mean another commit. It starts no git. */
export function refFiles(repository: string): () => string[] {
  const [files, folders] = [FILES, FOLDERS].map((names) => names.map((name) => gitPath(repository, name)));
  return () => [...files, ...folders.flatMap((folder) => filesUnder(folder, (path) => !path.endsWith('.lock')))];
}
