import { dirname, resolve } from 'node:path';
import type { Engine, Host, Problem, Source } from '../km/index.ts';
import { checkReach, readSource, stat, unreadable } from './disk/files.ts';
import { isLispFile } from './paths/file-names.ts';

const DEFAULT_LOAD_SECONDS = 30;

type OnRead = (source: Source, path: string) => void;

/** Where `load-kb` looks, in order: beside the file that holds the form, and then in the working directory. */
export function placesToLook(name: string, from: string | undefined, cwd: string): string[] {
  const folders = from === undefined ? [cwd] : [dirname(resolve(cwd, from)), cwd];
  return folders.flatMap((folder) => [resolve(folder, name), resolve(folder, name.replaceAll('\\', '/'))]);
}

/** Lets `load-kb` read the files that a KB may reach, and any others that `isTrusted` picks. */
export function fileHost(cwd: string, onRead?: OnRead, isTrusted?: (path: string) => boolean): Host {
  return {
    readFile(name, from) {
      const path = placesToLook(name, from, cwd).find((candidate) => stat(candidate)?.isFile());
      if (path === undefined) return undefined;
      if (!isTrusted?.(path)) checkReach(path, cwd, { from: from && resolve(cwd, from) });
      const source = readSource(path, cwd);
      onRead?.(source, path);
      return source;
    },
  };
}

export interface LoadOptions {
  /** How long any one file may take. */
  readonly seconds?: number;
  readonly onRead?: OnRead;
}

/** Loads `.km` and `.lisp` files in order, and gives every problem. Leaves the engine with no budget. */
export function loadKb(
  engine: Engine,
  files: readonly string[],
  cwd: string,
  { seconds = DEFAULT_LOAD_SECONDS, onRead }: LoadOptions = {},
): Problem[] {
  const problems = files.flatMap((path) => {
    let source: Source;
    try {
      source = readSource(path, cwd);
    } catch (error) {
      return unreadable(error, path, cwd);
    }
    onRead?.(source, path);
    engine.setBudget({ seconds });
    return isLispFile(path) ? engine.loadLisp(source) : engine.load(source);
  });
  engine.setBudget({});
  return problems;
}
