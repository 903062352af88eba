import { readRun } from '../features/run/read-run.ts';
import { textIfReadable } from '../kb/disk/files.ts';
import { DiskFiles } from '../kb/files/disk-files.ts';
import { expandKb } from '../kb/paths/expand-kb.ts';
import { findKb, readProject } from '../project/index.ts';

/** What a command is asked to read: files, folders or globs. */
export interface Inputs {
  /** With none, the project's. */
  readonly kb?: readonly string[];
  readonly base?: string;
  /** Absent for a command that runs no specs. An empty list means the default ones. */
  readonly suites?: readonly string[];
}

/** The name in `(load-kb "NAME")` and its kin. Inside a YAML string, its quotes are escaped. */
const LOADED_NAME = /load[\w-]*\s+\\?"([^"\n]*?)\\?"/gi;

/** The files that a command will read, as far as their text tells. Nothing is evaluated. */
export async function inputFiles({ kb = [], base, suites }: Inputs): Promise<string[]> {
  const cwd = process.cwd();
  const project = await readProject(cwd);
  const baseFiles = base === undefined ? [] : expandKb([base], cwd).files;
  const ofSuites = suites ? [...(await readRun(suites, { kb }, cwd)).dependencies].flat(2) : [];
  const files = new Set([...project.dependencies, ...findKb(kb, project, cwd).files, ...baseFiles, ...ofSuites]);
  // The loop also visits what it adds.
  for (const path of files) {
    for (const loaded of filesLoadedBy(path, cwd)) files.add(loaded);
  }
  return [...files];
}

function filesLoadedBy(path: string, cwd: string): string[] {
  const disk = new DiskFiles(cwd);
  return [...textIfReadable(path).matchAll(LOADED_NAME)].flatMap(([, name]) => disk.find(name, path).path ?? []);
}
