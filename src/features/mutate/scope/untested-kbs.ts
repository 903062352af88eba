import { resolve } from 'node:path';
import { firstOfEach } from '../../../common/collections.ts';
import { displayPath } from '../../../kb/disk/files.ts';
import { DiskFiles } from '../../../kb/files/disk-files.ts';
import type { Problem } from '../../../km/index.ts';
import { findKb, Projects, patternsOf } from '../../../project/index.ts';
import { Workspace } from '../../../workspace/workspace.ts';
import type { Suite } from '../../run/index.ts';

/** A KB as a project file or a spec names it. */
export interface NamedKb {
  /** Absolute, in the order of loading. */
  readonly paths: readonly string[];
  /** As they would be typed in the working directory. */
  readonly patterns: readonly string[];
  /** The absolute paths of the suites that take it, or else of the file that names it. */
  readonly owners: readonly string[];
}

/** A KB of which some files are in no KB of the specs. */
export interface UntestedKb extends NamedKb {
  readonly workspace: Workspace;
  /** The `Source.file` of each of those. */
  readonly files: ReadonlySet<string>;
}

/** The KB of the working directory's project, and of each other project that has one of the suites. */
export function projectKbs(suites: readonly Suite[], cwd: string): NamedKb[] {
  const projects = new Projects(cwd);
  const all = firstOfEach(
    suites.map(({ path }) => projects.ofSuite(path)),
    ({ path }) => path,
  );
  return all.flatMap(({ kb }) =>
    kb ? { paths: findKb([], { kb }, cwd).files, patterns: patternsOf(kb, cwd), owners: [kb.path] } : [],
  );
}

/** Those of the KBs that have a file outside `loaded`. Each such file goes to the first KB that has it. */
export function untestedKbs(
  kbs: readonly NamedKb[],
  loaded: Iterable<string>,
  suites: readonly Suite[],
  cwd: string,
): UntestedKb[] {
  const taken = new Set(loaded);
  const isSuite = new Set(suites.map(({ path }) => path));
  return kbs.flatMap((kb) => {
    const paths = kb.paths.filter((path) => !isSuite.has(path));
    if (paths.every((path) => taken.has(displayPath(path, cwd)))) return [];
    const workspace = new Workspace(new DiskFiles(cwd), paths);
    const own = [...paths.map((path) => displayPath(path, cwd)), ...workspace.sources.map(({ file }) => file)];
    const files = new Set(own.filter((file) => !taken.has(file)));
    for (const file of files) taken.add(file);
    return { ...kb, paths, workspace, files };
  });
}

/** One for each of the KB's own files, but for those that a test or a setup has read with `load-kb`. */
export function notLoadedWarnings({ files }: UntestedKb, read: ReadonlySet<string>, cwd: string): Problem[] {
  const message = 'No spec loads this file, so no test can kill its mutants.';
  const fix = 'List it under "kb" in a spec. A spec with no "kb" takes all the files that the project lists.';
  return [...files].flatMap((file) =>
    read.has(resolve(cwd, file)) ? [] : { severity: 'warning', code: 'not-loaded', message, fix, file },
  );
}
