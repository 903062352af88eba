import { dirname, resolve } from 'node:path';
import { isFolder, stat } from '../disk/entries.ts';
import { rebased } from '../disk/real-paths.ts';
import { DiskFiles, FolderFiles } from '../files/disk-files.ts';
import { expandKb, idleExclusion } from '../paths/expand-kb.ts';
import { KbList } from '../paths/kb-list.ts';
import { asRefusal, badBase, noKb } from '../refusal.ts';
import { gitVersions, type OwnPatterns } from './git-versions.ts';
import { type BaseOptions, readVersion, type Version, type Versions } from './version.ts';

/** Reads both versions of the KB. Throws `Refusal` or `GitError` if either is not to be had. */
export function findVersions(
  patterns: readonly string[],
  options: BaseOptions,
  cwd: string,
  ownPatterns?: OwnPatterns,
): Versions {
  const { base } = options;
  if (patterns.length === 0) throw noKb(['an empty list of paths'], cwd);
  if (base.trim() === '') throw badBase('The base is empty.', 'Name a git revision or a folder.');
  const found = expandKb(patterns, cwd);
  const other = resolve(cwd, base);
  const list = new KbList(patterns, cwd);
  if (list.included.length === 0) throw noKb(found.missing, cwd);
  const own = resolve(cwd, list.included[0]);
  if (stat(other) && found.files.length === 0) throw noKb(found.missing, cwd);
  if (list.included.length === 1 && stat(other) && stat(own) && isFolder(other) === isFolder(own)) {
    const head = readVersion(new DiskFiles(cwd), found.files);
    const older = pathBase(list, { own, other, name: base }, cwd);
    const idle = found.idle.filter((pattern) => list.idle.includes(pattern));
    return { base: older, head, warnings: idle.map(idleExclusion) };
  }
  try {
    return gitVersions(patterns, found, options, cwd, ownPatterns);
  } catch (error) {
    if (!(asRefusal(error).problems[0].code === 'base' && stat(other))) throw error;
    const message = `${base} can be the base only for a KB that is one ${isFolder(other) ? 'folder' : 'file'}.`;
    throw badBase(message, 'For a KB of several parts, give --base a git revision.');
  }
}

/** A folder in the place of a folder, or a file in the place of a file. */
function pathBase(list: KbList, { own, other, name }: Record<'own' | 'other' | 'name', string>, cwd: string): Version {
  if (!isFolder(other)) {
    const file = { path: other, standsFor: own };
    const files = new FolderFiles({ kind: 'folder', folder: dirname(other), standsFor: dirname(own), file }, cwd);
    return readVersion(files, [own]);
  }
  const { files } = expandKb([other], cwd);
  if (files.length === 0) throw badBase(`The base ${name} holds no .km files.`);
  const paths = files.map((path) => rebased(path, other, own)).filter((path) => list.keeps(path, 0));
  return readVersion(new FolderFiles({ kind: 'folder', folder: other, standsFor: own }, cwd), paths);
}
