import { dirname, resolve } from 'node:path';
import { displayPath, stat } from '../kb/disk/files.ts';
import { expandKb, missingKb, unreachableKb } from '../kb/paths/expand-kb.ts';
import type { Expansion } from '../kb/paths/expand-paths.ts';
import { isExclusion } from '../kb/paths/kb-list.ts';
import type { Problem } from '../km/index.ts';
import { type PathList, placedAt, type Settings } from './project.ts';

export interface FoundKb extends Pick<Expansion, 'files' | 'roots'> {
  /** If there are any, the files are not to be loaded. */
  readonly problems: readonly Problem[];
}

/** The files of the KB that is `named` from `cwd`, or else of the project's. */
export function findKb(named: readonly string[], { kb }: Settings, cwd: string): FoundKb {
  if (named.length > 0 || kb === undefined) {
    const { files, roots, missing } = expandKb(named, cwd);
    return { files, roots, problems: missing.map((pattern) => missingKb(pattern, cwd)) };
  }
  const found = expandKb(patternsOf(kb, cwd), cwd);
  return { files: found.files, roots: found.roots, problems: listProblems(kb, found, cwd) };
}

/** What is wrong with a project's KB, given what its `patternsOf` expand to. */
export function listProblems(
  list: PathList,
  { files, missing }: { readonly files: readonly string[]; readonly missing: readonly string[] },
  cwd: string,
): Problem[] {
  const folder = dirname(list.path);
  const absent = list.entries.filter(({ text }) => missing.includes(movePattern(text, folder, cwd)));
  const problems = [
    ...absent.map((entry) => placedAt(missingKb(entry.text, folder), entry)),
    ...unreachableKb(files, list.path, cwd).map((problem) => placedAt(problem, list.entries[0])),
  ];
  if (problems.length > 0 || files.length > 0) return problems;
  const fix = 'Name a file, a folder or a glob that no ! leaves out.';
  return [placedAt({ severity: 'error', code: 'file', message: 'This KB has no files.', fix }, list.entries[0])];
}

/** The list as it would be typed in `cwd`. */
export function patternsOf({ path, entries }: PathList, cwd: string): string[] {
  return entries.map(({ text }) => movePattern(text, dirname(path), cwd));
}

/** What to type in the folder `to` for a file, folder or glob that is named from `from`. A leading `!` stays in front. */
export function movePattern(pattern: string, from: string, to: string): string {
  if (isExclusion(pattern, from)) return `!${movePattern(pattern.slice(1), from, to)}`;
  const portable = stat(resolve(from, pattern)) ? pattern : pattern.replaceAll('\\', '/');
  const moved = displayPath(resolve(from, portable), to);
  return moved.startsWith('!') ? `./${moved}` : moved;
}
