import type { Problem } from '../km/index.ts';
import { type Expansion, expandPaths } from './expand-paths.ts';

/** The files of a KB, in the order to load them. */
export function expandKb(patterns: readonly string[], base: string): Expansion {
  return expandPaths(patterns, base, {
    inFolder: (path) => path.endsWith('.km'),
    inGlob: (path) => path.endsWith('.km') || isLispFile(path),
  });
}

export function isLispFile(path: string): boolean {
  return path.endsWith('.lisp');
}

export function missingKb(pattern: string): Problem {
  return {
    severity: 'error',
    code: 'file',
    message: `No KB was found at ${pattern}.`,
    fix: 'Name a file, a folder that holds .km files, or a glob that matches some.',
  };
}
