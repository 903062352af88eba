import { dirname } from 'node:path';

/** An absolute path and each folder above it, the nearest first: `/a/b`, `/a`, `/`. */
export function ancestors(path: string): string[] {
  return path === dirname(path) ? [path] : [path, ...ancestors(dirname(path))];
}
