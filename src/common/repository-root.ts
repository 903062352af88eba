import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The top of the repository that holds the working directory, or else that directory. */
export function repositoryRoot(cwd = process.cwd()): string {
  return checkoutAround(cwd) ?? resolve(cwd);
}

/** The top of the checkout that holds a folder. One that GitHub made without git has no .git. */
export function checkoutAround(folder: string): string | undefined {
  return enclosingRepository(folder) ?? workspaceAround(resolve(folder));
}

/** The nearest folder with a .git, from `start` upwards. */
export function enclosingRepository(start: string): string | undefined {
  return ancestors(resolve(start)).find(isRepository);
}

export function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

function workspaceAround(folder: string): string | undefined {
  const named = process.env.GITHUB_WORKSPACE;
  const workspace = named && existsSync(named) ? realpathSync(named) : undefined;
  return ancestors(folder).find((each) => each === workspace);
}

/** An absolute path and each folder above it, the nearest first: `/a/b`, `/a`, `/`. */
export function ancestors(path: string): string[] {
  return path === dirname(path) ? [path] : [path, ...ancestors(dirname(path))];
}
