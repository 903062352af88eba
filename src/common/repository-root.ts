import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The top of the repository that holds the working directory. A checkout that GitHub made without git has no .git. */
export function repositoryRoot(): string {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) break;
  }
  const workspace = process.env.GITHUB_WORKSPACE;
  return workspace && existsSync(workspace) ? realpathSync(workspace) : process.cwd();
}
