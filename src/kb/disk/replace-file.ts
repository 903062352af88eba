import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { withSignalsHeld } from '../../common/with-signals-held.ts';

const ANYONE_MAY_WRITE = 0o222;
/** The folder, or the file's owner or mount, allows no new file in its place. */
const CANNOT_SWAP = new Set(['EACCES', 'EPERM', 'EBUSY', 'EROFS', 'EINVAL', 'ENOTSUP', 'ENOSYS']);

/**
 * Replaces a file's content, keeping its mode, its owner and every link to it. A signal waits until that is done.
 * Gives false, and writes nothing, if the file no longer holds `before`. Throws if it cannot be written.
 */
export function replaceFile(path: string, before: Uint8Array, after: Uint8Array): Promise<boolean> {
  return withSignalsHeld(() => {
    const target = realpathSync(path);
    const stats = statSync(target);
    // The system would let root write it.
    if ((stats.mode & ANYONE_MAY_WRITE) === 0) throw new Error('it is read-only');
    accessSync(target, constants.W_OK);
    if (!readFileSync(target).equals(before)) return false;
    const isSwapped = stats.nlink === 1 && swap(target, stats, after);
    if (!isSwapped) overwrite(target, before, after);
    return true;
  });
}

/** Makes a file that must not exist yet, and its folders, whole or not at all. */
export function createFile(path: string, content: string | Uint8Array): Promise<void> {
  return withSignalsHeld(() => {
    mkdirSync(dirname(path), { recursive: true });
    const descriptor = openSync(path, 'wx');
    try {
      writeFileSync(descriptor, content);
    } catch (error) {
      rmSync(path);
      throw error;
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Renames a new file over the old one, which not even a power cut can leave half done. Gives false if that is barred. */
function swap(target: string, { mode, uid, gid }: Stats, content: Uint8Array): boolean {
  const draft = join(dirname(target), `.km-test-${process.pid}-${Date.now()}.tmp`);
  try {
    writeFileSync(draft, content, { mode, flag: 'wx', flush: true });
    chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    renameSync(draft, target);
    return true;
  } catch (error) {
    if (statSync(draft, { throwIfNoEntry: false })) rmSync(draft);
    if (CANNOT_SWAP.has((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}

/** If the disk fills up, the old content is put back in the room that it had. */
function overwrite(target: string, before: Uint8Array, after: Uint8Array): void {
  const descriptor = openSync(target, 'r+');
  const fill = (content: Uint8Array): void => {
    for (let at = 0; at < content.length; ) at += writeSync(descriptor, content, at, content.length - at, at);
    ftruncateSync(descriptor, content.length);
    fsyncSync(descriptor);
  };
  try {
    fill(after);
  } catch (error) {
    fill(before);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}
