import { readPlaces, type SpecSuite } from '../features/run/index.ts';
import { fileCalls, KbIndex } from '../index/index.ts';
import { DiskFiles } from '../kb/files/disk-files.ts';
import { expandKb } from '../kb/paths/expand-kb.ts';
import { isYamlFile } from '../kb/paths/file-names.ts';
import { findKb, readProject } from '../project/index.ts';
import { formsOf } from '../spec/index.ts';

/** What a command is asked to read: files, folders or globs. */
export interface InputPaths {
  /** With none, the project's. */
  readonly kb?: readonly string[];
  readonly base?: string;
  /** Absent for a command that runs no specs. An empty list means the default ones. */
  readonly suites?: readonly string[];
  /** The reports that it merges, as absolute paths. */
  readonly reports?: readonly string[];
}

/** The files that a command will read, as far as their text tells. Nothing is evaluated. */
export function inputFiles({ kb = [], base, suites }: InputPaths): string[] {
  const cwd = process.cwd();
  const project = readProject(cwd);
  const baseFiles = base === undefined ? [] : expandKb([base], cwd).files;
  const run = suites && readPlaces(suites, { kb, coverage: true }, cwd);
  const disk = new DiskFiles(cwd);
  const ofSuites = [...(run?.dependencies ?? [])].flat(2);
  const inSpecs = run?.suites.flatMap((suite) => ('spec' in suite ? filesNamedIn(suite, disk) : [])) ?? [];
  const listed = [...findKb(kb, project, cwd).files, ...baseFiles, ...ofSuites, ...inSpecs];
  const kbFiles = listed.filter((path) => !isYamlFile(path));
  return [...project.dependencies, ...listed, ...new KbIndex(disk, kbFiles).sources.keys()];
}

/** Those that the setup and the steps load. */
function filesNamedIn({ spec, path, file }: SpecSuite, disk: DiskFiles): string[] {
  const texts = [spec.setup ?? [], spec.tests.flatMap(({ steps }) => steps.map(({ forms }) => forms))].flat();
  const calls = texts.flatMap((text) => formsOf(text, file).forms).flatMap(({ term }) => fileCalls(term));
  const names = calls.flatMap(({ action, names }) => (action === 'load' ? names : []));
  return names.flatMap((name) => disk.find(name, path).path ?? []);
}
