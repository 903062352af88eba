import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);

// src/common/repository-root.ts
import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
function repositoryRoot() {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (folder === dirname(folder)) break;
  }
  const workspace = process.env.GITHUB_WORKSPACE;
  return workspace && existsSync(workspace) ? realpathSync(workspace) : process.cwd();
}

export {
  repositoryRoot
};
