import { dirname, resolve } from 'node:path';
import type { Problem } from '../../km/index.ts';
import { stat } from '../disk/files.ts';
import { rebased } from '../disk/real-paths.ts';
import { DiskFiles, FolderFiles } from '../files/disk-files.ts';
import { type Comparison } from '../git/index.ts';
import { expandKb, idleExclusion } from '../paths/expand-kb.ts';
import { KbList } from '../paths/kb-list.ts';
import { asRefusal, badBase, noKb } from '../refusal.ts';
import { gitVersions, type OwnPatterns } from './git-versions.ts';
import { readVersion, type Version } from './version.ts';

export interface BaseOptions {
  /** A git revision or range or, for a KB of one folder or one file, another one. A path that exists is never a revision. */
  readonly base: string;
  /** Fetch from `origin` the commits that the clone lacks. Default: false. */
  readonly fetch?: boolean;
}

export interface Versions {
  readonly base: Version;
  readonly head: Version;
  /** Absent if the base is a folder or a file. */
  readonly comparison?: Comparison;
  readonly warnings: readonly Problem[];
}

/** Reads both versions of the KB. Throws `Refusal` or `GitError` if either is not to be had. */
export async function findVersions(
  patterns: readonly string[],
  { base, fetch }: BaseOptions,
  cwd: string,
  ownPatterns?: OwnPatterns,
): Promise<Versions> {
  if (patterns.length === 0) throw noKb(['an empty list of paths'], cwd);
  if (base.trim() === '') throw badBase('The base is empty.', 'Name a git revision or a folder.');
  const found = expandKb(patterns, cwd);
  const other = resolve(cwd, base);
  const list = new KbList(patterns, cwd);
  if (list.included.length === 0) throw noKb(found.missing, cwd);
  const own = resolve(cwd, list.included[0]);
  if (stat(other) && found.files.length === 0) throw noKb(found.missing, cwd);
  if (list.included.length === 1 && stat(other) && stat(other)?.isDirectory() === stat(own)?.isDirectory()) {
    const head = readVersion(new DiskFiles(cwd), found.files);
    const older = pathBase(list, { own, other, name: base }, cwd);
    const idle = found.idle.filter((pattern) => list.idle.includes(pattern));
    return { base: older, head, warnings: idle.map(idleExclusion) };
  }
  try {
    const { idle, ...versions } = await gitVersions(patterns, found, { base, cwd, fetch, own: ownPatterns });
    const warnings = idle.map(idleExclusion);
    if (versions.base.paths.length === 0) warnings.push(emptyBase(base));
    return { ...versions, warnings };
  } catch (error) {
    if (!(asRefusal(error).problems[0].code === 'base' && stat(other))) throw error;
    throw badBase(
      `${base} can be the base only for a KB that is one ${stat(other)?.isDirectory() ? 'folder' : 'file'}.`,
      'For a KB of several parts, give --base a git revision.',
    );
  }
}

/** A folder in the place of a folder, or a file in the place of a file. */
function pathBase(list: KbList, { own, other, name }: Record<'own' | 'other' | 'name', string>, cwd: string): Version {
  if (!stat(other)?.isDirectory()) {
    const file = { path: other, standsFor: own };
    const files = new FolderFiles({ kind: 'folder', folder: dirname(other), standsFor: dirname(own), file }, cwd);
    return readVersion(files, [own]);
  }
  const { files } = expandKb([other], cwd);
  if (files.length === 0) throw badBase(`The base ${name} holds no .km files.`);
  const paths = files.map((path) => rebased(path, other, own)).filter((path) => list.keeps(path, 0));
  return readVersion(new FolderFiles({ kind: 'folder', folder: other, standsFor: own }, cwd), paths);
}

function emptyBase(base: string): Problem {
  return { severity: 'warning', code: 'base', message: `${base} has none of this KB's files, so all of it is new.` };
}
