import { dirname, join, resolve } from 'node:path';
import { getOrMake } from '../common/collections.ts';
import { ancestors, checkoutAround } from '../common/repository-root.ts';
import { isTaken } from '../kb/disk/entries.ts';
import { displayPath, readBytes, textOf, unreadable } from '../kb/disk/files.ts';
import { type Problem, Source } from '../km/index.ts';
import { parseProject } from './parse-project.ts';
import { PROJECT_FILES, type Project } from './project.ts';

const MAX_PROJECT_MB = 1;

/** Gives the text of the file at an absolute path, or undefined if there is none. Throws `KmError` if it is unreadable. */
export type TextReader = (path: string, cwd: string) => string | undefined;

/**
 * The project that `cwd` is in, or else `from`: the nearest file, up to the repository's root if there is one.
 * Bad input shows in its `problems`, and is never thrown.
 */
export function readProject(cwd: string, readText: TextReader = textOnDisk, from = cwd): Project {
  const dependencies: string[] = [];
  const top = checkoutAround(from);
  for (const folder of ancestors(resolve(from))) {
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
    if (found.length > 0) {
      const [{ path, source }, twin] = found;
      const parsed = twin ? { problems: [twoFiles(source.file, twin.source.file)] } : parseProject(source, path);
      return { ...parsed, path, dependencies };
    }
    if (folder === top) break;
  }
  return { problems: [], dependencies };
}

function twoFiles(first: string, file: string): Problem {
  const message = `This folder has two project files: ${first} and ${file}.`;
  return { severity: 'error', code: 'invalid-project', message, fix: 'Keep one of them.', file, line: 1, column: 1 };
}

function textOnDisk(path: string, cwd: string): string | undefined {
  return isTaken(path) ? textOf(readBytes(path, cwd, MAX_PROJECT_MB), path, cwd) : undefined;
}

/** The projects that one command meets, with each folder looked at once. Paths are absolute. */
export class Projects {
  private readonly byFolder = new Map<string, Project>();

  constructor(
    readonly cwd: string,
    /** These stand in for the files at their paths. */
    private readonly texts?: ReadonlyMap<string, string>,
  ) {}

  around(folder: string): Project {
    const readText: TextReader = (path, cwd) => this.texts?.get(path) ?? textOnDisk(path, cwd);
    return getOrMake(this.byFolder, folder, () => readProject(this.cwd, readText, folder));
  }

  /** That of the project file nearest above a spec or suite. With none there, that of the working directory. */
  ofSuite(path: string): Project {
    const nearest = this.around(dirname(path));
    if (nearest.path !== undefined) return nearest;
    const home = this.around(this.cwd);
    return { ...home, dependencies: [...new Set([...nearest.dependencies, ...home.dependencies])] };
  }
}
