import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { stat } from '../run/files.ts';

// All paths here are absolute.

/** True also for the folder itself. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The path that stands to `to` as `path` does to `from`. */
export function rebased(path: string, from: string, to: string): string {
  return join(to, relative(from, path));
}

export function nearestFolder(path: string): string {
  return stat(path)?.isDirectory() || path === dirname(path) ? path : nearestFolder(dirname(path));
}

/** Without symbolic links, as far as the path exists. */
export function realPath(path: string): string {
  if (stat(path)) return realpathSync.native(path);
  return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
}
