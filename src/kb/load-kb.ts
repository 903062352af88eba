import { resolve } from 'node:path';
import { memoryGuard } from '../common/memory-guard.ts';
import { type Budget, type Engine, type Host, KmError, type Problem, type Reading, type Source } from '../km/index.ts';
import { unreadable } from './disk/files.ts';
import type { FileSearch, KbFiles } from './files/kb-files.ts';
import { isLispFile } from './paths/file-names.ts';

const DEFAULT_LOAD_SECONDS = 30;
const FORMS_PER_PART = 100;

/** One time that `load-kb` asked for a file. */
export interface Lookup extends FileSearch {
  readonly name: string;
  /** The `Source.file` of the form that asked. */
  readonly from: string | undefined;
  /** With neither this nor `error`, there is no such file. */
  readonly source?: Source;
  /** Why the file was refused, or could not be read. */
  readonly error?: KmError;
}

export interface HostOptions {
  /** Picks files to read although a KB may not name them. */
  readonly isTrusted?: (path: string) => boolean;
  /** Hears of every lookup, whether or not it gave a file. */
  readonly onLookup?: (lookup: Lookup) => void;
  /** The heap is a program's, which may grow for reasons of its own. */
  readonly sharesHeap?: boolean;
}

export interface LoadOptions extends Pick<Budget, 'maxSteps' | 'interrupted'> {
  /** How long any one file may take. Default: 30. */
  readonly seconds?: number;
  /** The text's forms, if it has been parsed already. */
  readonly reading?: Reading;
}

/** Finds and reads the file that `load-kb` means, if a KB may reach it. */
export function lookUp(files: KbFiles, name: string, from: string | undefined, { isTrusted }: HostOptions): Lookup {
  let search: FileSearch = { tried: [] };
  try {
    search = files.find(name, from);
    const { path } = search;
    if (path === undefined) return { name, from, ...search };
    if (!isTrusted?.(path)) files.checkReach(path, from && resolve(files.cwd, from));
    return { name, from, ...search, source: files.read(path) };
  } catch (error) {
    if (!(error instanceof KmError)) throw error;
    return { name, from, ...search, error };
  }
}

/** A host that lets an engine read these files and write none. `files` may be a function, for files that change. */
export function kbHost(files: KbFiles | (() => KbFiles), options: HostOptions = {}): Host {
  return {
    isOutOfMemory: memoryGuard({ sharesHeap: options.sharesHeap }),
    readFile(name, from) {
      const lookup = lookUp(typeof files === 'function' ? files() : files, name, from, options);
      options.onLookup?.(lookup);
      if (lookup.error) throw lookup.error;
      return lookup.source;
    },
  };
}

/** Loads one file, KM or Lisp as its name says, and gives its problems. Leaves the engine with no budget. */
export function loadText(engine: Engine, source: Source, options: LoadOptions = {}): Problem[] {
  engine.setBudget(budgetOf(options));
  const problems = isLispFile(source.file) ? engine.loadLisp(source) : engine.load(source, options.reading);
  engine.setBudget({});
  return problems;
}

/**
 * Loads a part of a long KM file, as `Engine.loadPart` does, so that an edit need not load all of it again. A file that has
 * not been parsed, as one of Lisp is not, is one part.
 */
export function loadPart(
  engine: Engine,
  source: Source,
  {
    reading,
    start,
    least = FORMS_PER_PART,
    ...limits
  }: LoadOptions & { readonly start: number; readonly least?: number },
): { problems: Problem[]; end: number } {
  if (reading === undefined) return { problems: loadText(engine, source, limits), end: 0 };
  engine.setBudget(budgetOf(limits));
  const part = engine.loadPart(source, reading, start, least);
  engine.setBudget({});
  return part;
}

function budgetOf({ seconds = DEFAULT_LOAD_SECONDS, maxSteps, interrupted }: LoadOptions): Budget {
  return { seconds, maxSteps, interrupted };
}

/** Loads the files in order, and gives every problem. */
export function loadKb(engine: Engine, files: KbFiles, paths: readonly string[], options?: LoadOptions): Problem[] {
  files.expect(paths);
  return paths.flatMap((path) => {
    try {
      return loadText(engine, files.read(path), options);
    } catch (error) {
      return unreadable(error, path, files.cwd);
    }
  });
}
