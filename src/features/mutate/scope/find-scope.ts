import { dirname } from 'node:path';
import type { Statement } from '../../../index/index.ts';
import { stat } from '../../../kb/disk/entries.ts';
import { displayPath } from '../../../kb/disk/files.ts';
import { DiskFiles } from '../../../kb/files/disk-files.ts';
import type { Problem } from '../../../km/index.ts';
import { Projects, patternsOf } from '../../../project/index.ts';
import { fixturesOf, kbListOf, type RunSettings, readRun, type Suite } from '../../run/index.ts';
import { type KbWithTests, loadSuites } from '../load-suites.ts';
import type { MutateOptions } from '../options.ts';
import type { BaseProject } from './base-project.ts';
import { findLosses, type Loss, lossWarnings } from './lost-tests.ts';
import { editedSince } from './since-base.ts';
import { type NamedKb, notLoadedWarnings, projectKbs, type UntestedKb, untestedKbs } from './untested-kbs.ts';

/** A run of the specs that has passed. */
export interface PassedRun {
  /** As the user named them. */
  readonly paths: readonly string[];
  readonly suites: readonly Suite[];
  readonly settings: RunSettings;
  readonly kbs: readonly KbWithTests[];
  /** The absolute paths of all the files that it read. */
  readonly filesRead: ReadonlySet<string>;
}

/** What is to be mutated. */
export interface Scope {
  /** Beside the KBs of the specs. */
  readonly untested: readonly UntestedKb[];
  /** With a base: picks the statements that were edited since, and those that a test which is lost had used. */
  readonly picks?: (statement: Statement) => boolean;
  readonly warnings: readonly Problem[];
}

/** Throws `Refusal` or `GitError` if the base is not to be had. */
export function findScope(run: PassedRun, baseProject: BaseProject | undefined, options: MutateOptions): Scope {
  const { suites, settings, filesRead } = run;
  const { cwd } = settings;
  const { base, fetch, kb: named = [] } = options;
  // `--kb` takes the place of the projects' KBs, and a run is refused unless some spec loads all of it.
  const declared = named.length > 0 ? [] : projectKbs(suites, cwd);
  const older = baseProject && { project: baseProject, suites: baseProject.suites(run.paths) };
  const listed = new Set(suites.flatMap(({ kb }) => kb));
  const isAllListed = declared.every(({ paths }) => paths.every((path) => listed.has(path)));
  const rest = older || !isAllListed ? restOfProject(run, named) : [];
  const tested = [...run.kbs, ...rest];
  const losses = older ? findLosses(older.project, older.suites, tested, settings) : [];
  const abandoned = older ? losses.flatMap((loss) => abandonedKb(loss, older.project, cwd)) : [];
  const untested = untestedKbs(
    [...declared, ...abandoned],
    filesOf(tested),
    tested.flatMap((kb) => kb.suites),
    cwd,
  );
  const warnings = untested.flatMap((kb) => notLoadedWarnings(kb, filesRead, cwd));
  if (base === undefined) return { untested, warnings };

  const kbs = run.kbs.map(({ suites: users, workspace }) => ({ ...kbOf(users, named, cwd), workspace }));
  const edited = editedSince([...kbs, ...untested], older, { base, fetch, kb: named }, cwd);
  const lost = new Set(losses.flatMap(({ statements }) => statements.map(({ key }) => key)));
  const picks = (statement: Statement): boolean => edited.includes(statement) || lost.has(statement.key);
  return { untested, picks, warnings: [...warnings, ...edited.warnings, ...lossWarnings(losses)] };
}

function filesOf(kbs: readonly KbWithTests[]): string[] {
  return kbs.flatMap(({ workspace }) => workspace.sources.map(({ file }) => file));
}

/** The specs that the run's paths leave out. They may be another job's, and what they load or check is then its concern. */
function restOfProject({ paths, suites: own, settings }: PassedRun, kb: readonly string[]): KbWithTests[] {
  if (paths.length === 0) return [];
  const { cwd } = settings;
  const known = new Set(own.map(({ path }) => path));
  const suites = readRun([], { kb }, cwd).suites.filter(({ path }) => !known.has(path));
  return [...loadSuites(suites, new DiskFiles(cwd), { ...settings, fixtures: fixturesOf(suites) })];
}

/** What is left of a KB whose tests are lost. A file that the project listed is left to the project's present list. */
function abandonedKb({ suites }: Loss, base: BaseProject, cwd: string): NamedKb[] {
  const [{ path, kb }] = suites;
  const ofProject = new Set(base.defaultKb(dirname(path)));
  const paths = kb.filter((each) => stat(each));
  if (paths.every((each) => ofProject.has(each))) return [];
  return [{ paths, patterns: paths.map((each) => displayPath(each, cwd)), owners: suites.map((suite) => suite.path) }];
}

/** The KB that the suites share. */
function kbOf(suites: readonly Suite[], named: readonly string[], cwd: string): NamedKb {
  const [first] = suites;
  const list = ('spec' in first && kbListOf(first)) || (named.length === 0 && new Projects(cwd).ofSuite(first.path).kb);
  return { paths: first.kb, patterns: list ? patternsOf(list, cwd) : named, owners: suites.map(({ path }) => path) };
}
