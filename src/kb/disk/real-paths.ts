// All paths here are absolute.
import { realpathSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { relativePath } from './relative-path.ts';

/** True also for the folder itself. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Without symbolic links, as far as the path exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** The path that stands to `to` as `path` does to `from`. */
export function rebased(path: string, from: string, to: string): string {
  return join(to, relativePath(from, path));
}
