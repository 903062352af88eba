import { KmError } from '../../km/index.ts';

/** A revision, or a file that git should have brought, is not to be had. */
export class GitError extends KmError {
  constructor(message: string, fix?: string) {
    super('file', message, { fix });
  }
}

/** Gives the text, or throws `GitError` if it is what Git LFS leaves in place of a file that it has not downloaded. */
export function unlessLfsPointer(text: string, name: string): string {
  if (!/^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n/.test(text)) return text;
  const message = `${name} is only a Git LFS pointer: its contents were not downloaded.`;
  throw new GitError(message, 'Run `git lfs install` and `git lfs pull`, or give actions/checkout `lfs: true`.');
}
