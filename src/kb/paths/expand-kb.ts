import { extname, resolve } from 'node:path';
import { groupBy } from '../../common/collections.ts';
import type { Problem } from '../../km/index.ts';
import { isFolder } from '../disk/entries.ts';
import { filesUnder } from '../disk/folders.ts';
import { type Expansion, expandPaths, type Wanted } from './expand-paths.ts';
import { hasKbName, isKmFile, isLispFile } from './file-names.ts';
import { isExclusion, KbList } from './kb-list.ts';

const ENDINGS_SHOWN = 3;

export interface KbExpansion extends Expansion {
  /** The `!` patterns that left out nothing. */
  readonly idle: string[];
}

/** The files of a KB, in the order to load them. If `!` leaves none, its patterns are `missing`. */
export function expandKb(patterns: readonly string[], base: string): KbExpansion {
  const list = new KbList(patterns, base);
  const found = expandPaths(list.included, base, wantedBy(list));
  return { ...verdictOn(list, found), roots: found.roots };
}

/** A folder gives its `.km` files. A glob gives Lisp too, and any ending that it spells out. */
export function wantedBy(list: KbList): Wanted {
  return {
    inFolder: isKmFile,
    inGlob: (path, { spellsEnding }) => spellsEnding || isKmFile(path) || isLispFile(path),
    keeps: (path, index) => list.keeps(path, index),
  };
}

/** What a list came to, with what is wrong with it. A KB of which nothing is left must not pass for a sound one. */
export function verdictOn(list: KbList, { files, missing }: Omit<Expansion, 'roots'>): Omit<KbExpansion, 'roots'> {
  if (files.length > 0 || missing.length > 0) return { files, missing, idle: list.idle };
  const used = list.excluded.filter((pattern) => !list.idle.includes(pattern));
  return { files, missing: used.length > 0 ? used : list.excluded, idle: [] };
}

/** For a pattern among `idle`. */
export function idleExclusion(pattern: string): Problem {
  const fix = 'Correct its path, which starts where the others of the list do, or remove it.';
  return { severity: 'warning', code: 'file', message: `${pattern} leaves out no file of the KB.`, fix };
}

/** For a pattern that gave no file. `base` is what it is relative to. */
export function missingKb(pattern: string, base: string): Problem {
  if (isExclusion(pattern, base)) {
    const fix = 'Name some files that no ! leaves out.';
    return { severity: 'error', code: 'file', message: `No KB is left after ${pattern}.`, fix };
  }
  const endings = pattern === '' ? [] : endingsUnder(resolve(base, pattern)).slice(0, ENDINGS_SHOWN);
  const problem = { severity: 'error', code: 'file', message: `No KB was found at ${pattern}.` } as const;
  if (endings.length === 0) {
    return { ...problem, fix: 'Name a file, a folder that holds .km files, or a glob that matches some.' };
  }
  return {
    ...problem,
    message: `${problem.message} It holds ${endings.join(', ')} files, and a folder gives only its .km files.`,
    fix: `If those are the KB, name them with a glob: '${pattern.replace(/[\\/]+$/, '')}/**/*${endings[0]}'.`,
  };
}

/** The endings of the files in a folder, the likeliest to be a KB's first. */
function endingsUnder(folder: string): string[] {
  const endings = isFolder(folder) ? filesUnder(folder, () => true).map(extname) : [];
  return [...groupBy(endings.filter(Boolean), (ending) => ending)]
    .sort(([a, ofA], [b, ofB]) => Number(hasKbName(b)) - Number(hasKbName(a)) || ofB.length - ofA.length)
    .map(([ending]) => ending);
}
