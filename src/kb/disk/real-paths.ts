// All paths here are absolute.
import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';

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

let last = { from: '', folder: '', prefix: '' };

/** As Node's `relative`, for paths that are absolute and normal. That is slow, and a KB is many files in few folders. */
export function relativePath(from: string, path: string): string {
  if (path.startsWith(from) && path[from.length] === sep) return path.slice(from.length + 1);
  if (from.startsWith(path)) return relative(from, path);
  const cut = path.lastIndexOf(sep) + 1;
  const folder = path.slice(0, cut);
  if (last.from !== from || last.folder !== folder) {
    const way = relative(from, folder);
    last = { from, folder, prefix: way === '' ? '' : way + sep };
  }
  return last.prefix + path.slice(cut);
}
