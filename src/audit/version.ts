import { resolve } from 'node:path';
import { isWithin } from '../kb/disk/file-access.ts';
import { checkReach, displayPath, readBytes, stat, textOf, unreadable } from '../kb/disk/files.ts';
import { type Blob, type GitTree, locate, readBlobs, rebased, refuseLfsPointer } from '../kb/git/index.ts';
import { placesToLook } from '../kb/load-kb.ts';
import { Refusal } from './refusal.ts';

/** Where a version's files are. Both versions name them alike: by the absolute paths that the new version has. */
export type Origin =
  | { readonly kind: 'disk' }
  | { readonly kind: 'folder'; readonly folder: string; readonly standsFor: string }
  | { readonly kind: 'git'; readonly tree: GitTree };

export interface VersionFile {
  readonly path: string;
  readonly text: string;
}

/** One version of a KB, as plain data. */
export interface Version {
  readonly origin: Origin;
  /** In the order of loading. `load-kb` finds any others through the origin. */
  readonly files: readonly VersionFile[];
}

/** Throws `Refusal` or `GitError` if a file cannot be read. */
export function readVersion(origin: Origin, paths: readonly string[], cwd: string): Version {
  const places = paths.map((path) => placeOf(origin, path) ?? path);
  const blobs = readBlobs(places.filter((place) => typeof place !== 'string'));
  const files = places.map((place, index) => {
    try {
      // A link that only the revision has leads here without passing any link on the disk.
      if (origin.kind === 'git' && typeof place === 'string' && place !== paths[index]) checkReach(place, cwd);
      return { path: paths[index], text: textAt(place, paths[index], cwd, blobs) };
    } catch (error) {
      throw new Refusal([unreadable(error, typeof place === 'string' ? place : paths[index], cwd)]);
    }
  });
  return { origin, files };
}

/** The file that `load-kb` means: beside the file that holds the form, or else in the working directory. */
export function findFile(origin: Origin, name: string, from: string | undefined, cwd: string): VersionFile | undefined {
  for (const path of placesToLook(name, from, cwd)) {
    const place = placeOf(origin, path);
    if (place === undefined || (typeof place === 'string' && !stat(place)?.isFile())) continue;
    const folder = origin.kind === 'folder' ? origin.folder : undefined;
    if (typeof place === 'string') checkReach(place, cwd, { from: from && resolve(cwd, from), folder });
    return { path, text: textAt(place, path, cwd) };
  }
  return undefined;
}

function placeOf(origin: Origin, path: string): Blob | string | undefined {
  if (origin.kind === 'disk') return path;
  if (origin.kind === 'git') return locate(origin.tree, path);
  const counterpart = rebased(path, origin.standsFor, origin.folder);
  return isWithin(origin.standsFor, path) || stat(counterpart) ? counterpart : path;
}

function textAt(place: Blob | string, path: string, cwd: string, read?: ReadonlyMap<Blob, Buffer>): string {
  const bytes = typeof place === 'string' ? readBytes(place, cwd) : (read ?? readBlobs([place])).get(place);
  const text = textOf(bytes ?? Buffer.alloc(0), path, cwd);
  refuseLfsPointer(text, typeof place === 'string' ? displayPath(place, cwd) : `${place.name} in the revision`);
  return text;
}
