import { join, resolve } from 'node:path';
import { getOrMake } from '../../common/collections.ts';
import { enclosingRepository } from '../../common/repository-root.ts';
import { stat } from '../../kb/disk/entries.ts';
import { filesUnder } from '../../kb/disk/folders.ts';
import { gitPath } from '../../kb/git/run-git.ts';
import { findKb, PROJECT_FILES, readProject } from '../../project/index.ts';
import { isProjectFolder } from '../../project/project-versions.ts';
import type { Watched } from './file-watcher.ts';
import { runInputs } from './run-inputs.ts';

/** Gives a function that says what an audit would read before it loads the two versions. */
export function auditInputs(kb: readonly string[], base: string, cwd: string): () => Watched {
  const refsByRepository = new Map<string, () => string[]>();
  const gitFilesOf = (repository: string): string[] => {
    const refs = getOrMake(refsByRepository, repository, () => refFiles(repository));
    // What git ignores is the same in both versions.
    return [...refs(), join(repository, '.gitignore')];
  };
  return () => {
    const other = resolve(cwd, base);
    const versions = [kbInputs(kb, cwd)];
    if (kb.length === 0 && isProjectFolder(other)) versions.push(kbInputs([], other));
    else if (stat(other)) versions.push(kbInputs([other], cwd));
    const folders = stat(other) ? [] : [cwd, ...versions[0].roots];
    const repositories = new Set(folders.flatMap((folder) => enclosingRepository(folder) ?? []));
    const all = [...versions, runInputs([], {}, cwd)];
    return {
      paths: [
        other,
        ...PROJECT_FILES.map((name) => join(other, name)),
        ...all.flatMap(({ paths }) => paths),
        ...[...repositories].flatMap(gitFilesOf),
      ],
      facts: all.map(({ facts }) => facts),
    };
  };
}

function kbInputs(kb: readonly string[], cwd: string): Watched & { readonly roots: readonly string[] } {
  const project = readProject(cwd);
  const { roots, files, problems, warnings } = findKb(kb, project, cwd);
  return { roots, paths: [...project.dependencies, ...roots, ...files], facts: [problems, warnings] };
}

/** The files that say which commit a name stands for, and how far history goes. */
const FILES = ['HEAD', 'MERGE_HEAD', 'ORIG_HEAD', 'FETCH_HEAD', 'packed-refs', 'shallow'];
const FOLDERS = ['refs', 'reftable'];

/** Gives a function that lists the files that git writes whenever a revision comes to mean another commit. It starts no git. */
export function refFiles(repository: string): () => string[] {
  const [files, folders] = [FILES, FOLDERS].map((names) => names.map((name) => gitPath(repository, name)));
  return () => [...files, ...folders.flatMap((folder) => filesUnder(folder, (path) => !path.endsWith('.lock')))];
}
