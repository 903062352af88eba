// Apart from the others, so that a command which reads only the disk does not load what runs git.
import { DiskFiles, FolderFiles } from './disk-files.ts';
import { GitFiles } from './git-files.ts';
import { type KbFiles, type Origin, withTexts } from './kb-files.ts';

/** The inverse of `KbFiles.origin`. */
export function openFiles(origin: Origin, cwd: string): KbFiles {
  switch (origin.kind) {
    case 'disk':
      return new DiskFiles(cwd);
    case 'folder':
      return new FolderFiles(origin, cwd);
    case 'git':
      return new GitFiles(origin, cwd);
    case 'texts':
      return withTexts(openFiles(origin.over, cwd), origin.texts);
  }
}
