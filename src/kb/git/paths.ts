import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stat } from '../disk/files.ts';

// All paths here are absolute.

export function nearestFolder(path: string): string {
  return stat(path)?.isDirectory() || path === dirname(path) ? path : nearestFolder(dirname(path));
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
