import { relative, sep } from 'node:path';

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
