import { dirname, join, resolve } from 'node:path';
import { isTaken } from '../common/is-taken.ts';
import { checkoutAround } from '../common/repository-root.ts';
import { displayPath, readBytes, textOf, unreadable } from '../kb/disk/files.ts';
import { type Problem, Source } from '../km/index.ts';
import { parseProject } from './parse-project.ts';
import { PROJECT_FILES, type Project } from './project.ts';

const MAX_PROJECT_MB = 1;

/** Gives the text of the file at an absolute path, or undefined if there is none. Throws `KmError` if it is unreadable. */
export type TextReader = (path: string, cwd: string) => string | undefined;

/** The project that `cwd` is in, or else `from`. Bad input shows in its `problems`, and is never thrown. */
export async function readProject(cwd: string, readText: TextReader = textOnDisk, from = cwd): Promise<Project> {
  const dependencies: string[] = [];
  for (const folder of foldersToLookIn(resolve(from))) {
    const paths = PROJECT_FILES.map((name) => join(folder, name));
    dependencies.push(...paths);
    const found: { path: string; source: Source }[] = [];
    for (const path of paths) {
      try {
        const text = readText(path, cwd);
        if (text !== undefined) found.push({ path, source: new Source(displayPath(path, cwd), text) });
      } catch (error) {
        return { path, problems: [unreadable(error, path, cwd)], dependencies };
      }
    }
    if (found.length === 0) continue;
    const [{ path, source }, twin] = found;
    if (twin) return { path, problems: [twoFiles(source.file, twin.source.file)], dependencies };
    return { ...parseProject(source, path), path, dependencies };
  }
  return { problems: [], dependencies };
}

function twoFiles(first: string, file: string): Problem {
  const message = `This folder has two project files: ${first} and ${file}.`;
  return { severity: 'error', code: 'invalid-project', message, fix: 'Keep one of them.', file, line: 1, column: 1 };
}

/** From the nearest, up to the repository's root. Outside a repository, up to the top. */
function* foldersToLookIn(start: string): Generator<string> {
  const top = checkoutAround(start);
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    if (folder === top || folder === dirname(folder)) return;
  }
}

function textOnDisk(path: string, cwd: string): string | undefined {
  return isTaken(path) ? textOf(readBytes(path, cwd, MAX_PROJECT_MB), path, cwd) : undefined;
}
