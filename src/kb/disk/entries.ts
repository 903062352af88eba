// What the disk has at a path. One that cannot be reached counts as absent.
import { type Dirent, lstatSync, readdirSync, type Stats, statSync } from 'node:fs';

export function stat(path: string): Stats | undefined {
  return ifReachable(() => statSync(path, { throwIfNoEntry: false }));
}

export function isFolder(path: string): boolean {
  return stat(path)?.isDirectory() ?? false;
}

export function isLink(path: string): boolean {
  return ifReachable(() => lstatSync(path).isSymbolicLink()) ?? false;
}

/** True if anything has this path, be it a link that leads nowhere. */
export function isTaken(path: string): boolean {
  return ifReachable(() => lstatSync(path, { throwIfNoEntry: false })) !== undefined;
}

export function entriesIn(folder: string): Dirent[] {
  return ifReachable(() => readdirSync(folder, { withFileTypes: true })) ?? [];
}

function ifReachable<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
