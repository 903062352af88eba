import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, sep } from 'node:path';
import { stat } from '../../run/files.ts';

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

/** Does something in a new, empty folder, which is then removed. */
export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'km-test-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Makes the folders above the file too. */
export function createFile(path: string, content: Uint8Array | string = ''): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
