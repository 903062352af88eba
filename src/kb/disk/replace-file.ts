import { randomUUID } from 'node:crypto';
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

export interface Replacement {
  readonly path: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

/** Why some files were not replaced. */
export interface Failure {
  readonly path: string;
  /** Absent if the file no longer holds `before`. */
  readonly error?: unknown;
  /** Those that were replaced and could not be put back. */
  readonly unrestored: readonly string[];
}

/**
 * Replaces a file's content, keeping its mode, its owner and every link to it. A signal waits until that is done.
 * Gives false, and writes nothing, if the file no longer holds `before`. Throws if it cannot be written.
 */
export async function replaceFile(path: string, before: Uint8Array, after: Uint8Array): Promise<boolean> {
  const failure = await replaceFiles([{ path, before, after }]);
  if (failure?.error !== undefined) throw failure.error;
  return failure === undefined;
}

/**
 * The same for several distinct files: all of them or none. Each is checked, and its new content is written beside it,
 * before any is touched. If one fails even so, those before it are put back.
 */
export function replaceFiles(replacements: readonly Replacement[]): Promise<Failure | undefined> {
  return withSignalsHeld(() => {
    const drafts: Draft[] = [];
    let [path, done] = ['', 0];
    try {
      for (const replacement of replacements) {
        path = replacement.path;
        const draft = new Draft(replacement);
        if (!draft.isCurrent()) return { path, unrestored: [] };
        drafts.push(draft);
        draft.stage();
      }
      for (; done < drafts.length; done++) {
        path = replacements[done].path;
        if (!drafts[done].isCurrent()) return { path, unrestored: putBack(replacements.slice(0, done)) };
        drafts[done].commit();
      }
      return undefined;
    } catch (error) {
      // The room that they take may be needed.
      for (const draft of drafts) draft.discard();
      return { path, error, unrestored: putBack(replacements.slice(0, done)) };
    } finally {
      for (const draft of drafts) draft.discard();
    }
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

/** Gives the paths of those that it could not. */
function putBack(replaced: readonly Replacement[]): string[] {
  return replaced.flatMap(({ path, before, after }) => {
    try {
      const draft = new Draft({ path, before: after, after: before });
      if (!draft.isCurrent()) return path;
      draft.stage();
      draft.commit();
      return [];
    } catch {
      return path;
    }
  });
}

/** A file's new content, on its way. */
class Draft {
  private readonly target: string;
  private readonly stats: Stats;
  /** A new file that is to be renamed over the old one, which not even a power cut can leave half done. */
  private staged: string | undefined;

  /** Throws if the file cannot be written. */
  constructor(private readonly replacement: Replacement) {
    this.target = realpathSync(replacement.path);
    this.stats = statSync(this.target);
    // The system would let root write it.
    if ((this.stats.mode & ANYONE_MAY_WRITE) === 0) throw new Error('it is read-only');
    accessSync(this.target, constants.W_OK);
  }

  isCurrent(): boolean {
    return readFileSync(this.target).equals(this.replacement.before);
  }

  /** A file that has other hard links is written in place. */
  stage(): void {
    const { mode, uid, gid, nlink } = this.stats;
    if (nlink > 1) return;
    const staged = join(dirname(this.target), `.km-test-${randomUUID()}.tmp`);
    this.staged = staged;
    this.unlessBarred(() => {
      writeFileSync(staged, this.replacement.after, { mode, flag: 'wx', flush: true });
      chownSync(staged, uid, gid);
      chmodSync(staged, mode);
    });
  }

  commit(): void {
    const { staged, target, replacement } = this;
    const isSwapped = staged !== undefined && this.unlessBarred(() => renameSync(staged, target));
    if (!isSwapped) overwrite(target, replacement.before, replacement.after);
  }

  discard(): void {
    if (this.staged !== undefined && statSync(this.staged, { throwIfNoEntry: false })) rmSync(this.staged);
    this.staged = undefined;
  }

  /** Gives false if the file cannot be swapped for another. */
  private unlessBarred(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      this.discard();
      if (CANNOT_SWAP.has((error as NodeJS.ErrnoException).code ?? '')) return false;
      throw error;
    }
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
