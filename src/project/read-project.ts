import { dirname, join, resolve } from 'node:path';
import { isTaken } from '../common/is-taken.ts';
import { checkoutAround } from '../common/repository-root.ts';
import { displayPath, readBytes, textOf, unreadable } from '../kb/disk/files.ts';
import { Source } from '../km/index.ts';
import { parseProject } from './parse-project.ts';
import { PROJECT_FILE, type Project } from './project.ts';

const MAX_PROJECT_MB = 1;

/** Gives the text of the file at an absolute path, or undefined if there is none. Throws `KmError` if it is unreadable. */
export type TextReader = (path: string, cwd: string) => string | undefined;

/** The project that `cwd` is in. Bad input shows in its `problems`, and is never thrown. */
export async function readProject(cwd: string, readText: TextReader = textOnDisk): Promise<Project> {
  const dependencies: string[] = [];
  for (const path of placesToLook(resolve(cwd))) {
    dependencies.push(path);
    let text: string | undefined;
    try {
      text = readText(path, cwd);
    } catch (error) {
      return { path, problems: [unreadable(error, path, cwd)], dependencies };
    }
    if (text === undefined) continue;
    const parsed = await parseProject(new Source(displayPath(path, cwd), text), path);
    if (parsed) return { ...parsed, path, dependencies };
  }
  return { problems: [], dependencies };
}

/** From the nearest, up to the repository's root. Outside a repository, up to the top. */
function* placesToLook(cwd: string): Generator<string> {
  const top = checkoutAround(cwd);
  for (let folder = cwd; ; folder = dirname(folder)) {
    yield join(folder, PROJECT_FILE);
    if (folder === top || folder === dirname(folder)) return;
  }
}

function textOnDisk(path: string, cwd: string): string | undefined {
  return isTaken(path) ? textOf(readBytes(path, cwd, MAX_PROJECT_MB), path, cwd) : undefined;
}
