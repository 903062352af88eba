import { dirname, resolve } from 'node:path';
import { stat } from '../kb/disk/entries.ts';
import { displayPath, unlistable } from '../kb/disk/files.ts';
import { expandKb, idleExclusion, missingKb } from '../kb/paths/expand-kb.ts';
import type { Expansion } from '../kb/paths/expand-paths.ts';
import { isExclusion } from '../kb/paths/kb-list.ts';
import type { Problem } from '../km/index.ts';
import { inlineYamlValue } from '../spec/yaml-value.ts';
import { type Entry, type PathList, placedAt, type Settings } from './project.ts';

export interface FoundKb extends Pick<Expansion, 'files' | 'roots'> {
  /** If there are any, the files are not to be loaded. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
}

/** The files of the KB that is `named` from `cwd`, or else of the list in a project file or a spec. */
export function findKb(named: readonly string[], { kb }: Settings, cwd: string): FoundKb {
  if (named.length > 0 || kb === undefined) {
    const { files, roots, missing, idle } = expandKb(named, cwd);
    const problems = missing.map((pattern) => missingKb(pattern, cwd));
    return { files, roots, problems, warnings: idle.map(idleExclusion) };
  }
  const found = expandKb(patternsOf(kb, cwd), cwd);
  const warnings = entriesFor(kb, found.idle, cwd).map((entry) => placedAt(idleExclusion(entry.text), entry));
  return { files: found.files, roots: found.roots, problems: listProblems(kb, found, cwd), warnings };
}

/** What is wrong with a project's KB, given what its `patternsOf` expand to. */
export function listProblems(list: PathList, { files, missing }: Omit<Expansion, 'roots'>, cwd: string): Problem[] {
  return [
    ...entriesFor(list, missing, cwd).map((entry) => placedAt(missingKb(entry.text, dirname(list.path)), entry)),
    ...unlistable(files, list.path, cwd).map((problem) => placedAt(problem, list.entries[0])),
  ];
}

/** The entries that some of a list's `patternsOf` came from. */
function entriesFor(list: PathList, patterns: readonly string[], cwd: string): Entry[] {
  if (patterns.length === 0) return [];
  const all = patternsOf(list, cwd);
  return list.entries.filter((_, index) => patterns.includes(all[index]));
}

/** The list as it would be typed in `cwd`. */
export function patternsOf({ path, entries }: PathList, cwd: string): string[] {
  return entries.map(({ text }) => movePattern(text, dirname(path), cwd));
}

/** What to type in the folder `to` for a file, folder or glob that is named from `from`. A leading `!` stays in front. */
export function movePattern(pattern: string, from: string, to: string): string {
  if (pattern === '') return pattern;
  if (isExclusion(pattern, from)) return `!${movePattern(pattern.slice(1), from, to)}`;
  const portable = stat(resolve(from, pattern)) ? pattern : pattern.replaceAll('\\', '/');
  const moved = displayPath(resolve(from, portable), to);
  return moved.startsWith('!') ? `./${moved}` : moved;
}

/** The `kb` key of a spec or a project file at `path`, for a KB that is named from the working directory. */
export function kbLines(kb: readonly string[], path: string, cwd = process.cwd()): string[] {
  const items = kb.map((pattern) => {
    const relative = movePattern(pattern, cwd, dirname(resolve(cwd, path)));
    return /^[\w./-]+$/.test(relative) ? relative : inlineYamlValue(relative);
  });
  if (items.length === 0) return [];
  return items.length === 1 ? [`kb: ${items[0]}`] : ['kb:', ...items.map((item) => `  - ${item}`)];
}
