import { KmError } from '../../km/index.ts';

/** A revision, or a file that git should have brought, is not to be had. */
export class GitError extends KmError {
  constructor(message: string, fix?: string) {
    super('file', message, { fix });
  }
}

/** Throws `GitError` if the text is what Git LFS leaves in place of a file that it has not downloaded. */
export function refuseLfsPointer(text: string, name: string): void {
  if (!/^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n/.test(text)) return;
  throw new GitError(
    `${name} is only a Git LFS pointer: its contents were not downloaded.`,
    'Run `git lfs install` and `git lfs pull`, or give actions/checkout `lfs: true`.',
  );
}
