import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isPassedOver } from '../paths/file-names.ts';
import { stat } from './entries.ts';
import { leavesRepository } from './read-access.ts';
import { realPath } from './real-paths.ts';

export interface FolderEntry {
  readonly name: string;
  /** For a symbolic link, this is said of its target. */
  readonly isFolder: boolean;
  /** It is a symbolic link on the disk. */
  readonly isLink?: boolean;
}

/** What a path or a glob is looked up in: the disk, or a git revision. All paths are absolute. */
export interface Folders {
  kindOf(path: string): 'file' | 'folder' | undefined;
  /** Throws if the folder cannot be listed. */
  entriesOf(folder: string): FolderEntry[];
  /** The same for all the paths that lead to one file or folder. */
  realPath(path: string): string;
}

export const DISK: Folders = {
  kindOf(path) {
    const stats = stat(path);
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  },
  entriesOf: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const [name, isLink] = [entry.name, entry.isSymbolicLink()];
      return { name, isLink, isFolder: isLink ? DISK.kindOf(join(folder, name)) === 'folder' : entry.isDirectory() };
    }),
  realPath,
};

/**
 * The files under a folder, in byte order of path. Hidden names and node_modules are passed over.
 * Symbolic links are followed, but no folder is entered twice. A folder that cannot be listed, or a link to one outside
 * the repository, is given as if it were a file, so that reading it fails and nothing goes missing in silence.
 */
export function filesUnder(folder: string, isWanted: (path: string) => boolean, folders = DISK): string[] {
  const files: string[] = [];
  const entered = new Set<string>();
  const enter = (path: string): void => {
    const real = folders.realPath(path);
    if (entered.has(real)) return;
    entered.add(real);
    const prefix = join(path, sep);
    try {
      for (const { name, isFolder, isLink } of folders.entriesOf(path)) {
        if (isPassedOver(name)) continue;
        const child = prefix + name;
        const count = files.length;
        if (isFolder) enter(child);
        else if (isWanted(child)) files.push(child);
        if (isFolder && isLink && files.length > count && leavesRepository(child)) files.splice(count, Infinity, child);
      }
    } catch {
      files.push(path);
    }
  };
  enter(folder);
  return inByteOrder(files);
}

function inByteOrder(paths: readonly string[]): string[] {
  const keyed = paths.map((path) => ({ path, key: Buffer.from(path.replaceAll(sep, '/')).toString('latin1') }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ path }) => path);
}
