import { dirname, relative, sep } from 'node:path';
import { groupBy } from '../../common/collections.ts';
import { enclosingRepository } from '../../common/repository-root.ts';
import { GitError } from '../git/git-error.ts';
import { tryGit } from '../git/run-git.ts';
import { isWithin } from './real-paths.ts';

/** Why a path is no part of what a repository shows. `unknown`: git could not be asked. */
export type Privacy = 'hidden' | 'ignored' | 'unknown';

/** Tells which paths under a folder are private. They are absolute, and lead through no link. */
export class PrivatePaths {
  private readonly answers = new Map<string, Privacy | undefined>();

  constructor(private readonly root: string) {}

  /** Starts git once for many paths. */
  expect(paths: readonly string[]): void {
    const unasked = new Set(paths.flatMap((path) => this.wayTo(path)).filter((path) => !this.answers.has(path)));
    // A submodule or a nested clone has rules of its own.
    for (const [repository, some] of groupBy([...unasked], (path) => enclosingRepository(dirname(path)))) {
      const ignored = repository === undefined ? new Set() : ignoredAmong(some, repository);
      for (const path of some)
        this.answers.set(path, ignored ? (ignored.has(path) ? 'ignored' : undefined) : 'unknown');
    }
  }

  /** A pull request can edit .gitignore, so a hidden file is private whatever git says. */
  privacyOf(path: string): Privacy | undefined {
    const names = relative(this.root, path).split(sep);
    if (names.some((name) => name.startsWith('.'))) return 'hidden';
    this.expect([path]);
    const answers = this.wayTo(path).map((each) => this.answers.get(each));
    return answers.includes('ignored') ? 'ignored' : answers.find(Boolean);
  }

  /** The path and the folders above it, up to the root and without it. */
  private wayTo(path: string): string[] {
    return path !== this.root && isWithin(this.root, path) ? [path, ...this.wayTo(dirname(path))] : [];
  }
}

/** A tracked file is never among them. Undefined if git cannot tell. */
export function ignoredAmong(paths: readonly string[], repository: string): Set<string> | undefined {
  // Reading the index would start whatever monitor the repository's settings name.
  const args = ['-c', 'core.fsmonitor=false', 'check-ignore', '-z', '--stdin'];
  try {
    const { stdout, stderr } = tryGit(repository, args, { input: paths.join('\0'), env: { LC_ALL: 'C' } });
    return /^fatal:/m.test(stderr) ? undefined : new Set(stdout.toString().split('\0'));
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}
