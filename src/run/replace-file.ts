import { chmodSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/**
 * Replaces a file's content all at once, keeping its mode and any symbolic link to it.
 * Gives false, and writes nothing, if the file no longer holds `before`. Throws if it cannot be written.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): boolean {
  const target = realpathSync(path);
  const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
  const { mode } = statSync(target);
  try {
    writeFileSync(draft, after, { mode, flush: true });
    chmodSync(draft, mode);
    if (!readFileSync(target).equals(before)) return false;
    renameSync(draft, target);
    return true;
  } finally {
    rmSync(draft, { force: true });
  }
}
