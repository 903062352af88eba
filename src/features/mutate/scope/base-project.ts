import { dirname, resolve } from 'node:path';
import { stat } from '../../../kb/disk/entries.ts';
import { DISK, type Folders } from '../../../kb/disk/folders.ts';
import { isWithin, rebased } from '../../../kb/disk/real-paths.ts';
import { FolderFiles } from '../../../kb/files/disk-files.ts';
import { GitFiles } from '../../../kb/files/git-files.ts';
import type { KbFiles } from '../../../kb/files/kb-files.ts';
import {
  commitTree,
  expandInTree,
  findComparison,
  foldersOf,
  GitError,
  History,
  repositoryOf,
} from '../../../kb/git/index.ts';
import { expandKb } from '../../../kb/paths/expand-kb.ts';
import { isKmFile } from '../../../kb/paths/file-names.ts';
import { badBase } from '../../../kb/refusal.ts';
import type { BaseOptions } from '../../../kb/versions/version.ts';
import { KmError, type Source } from '../../../km/index.ts';
import { type Project, patternsOf, readProject } from '../../../project/index.ts';
import { isProjectFolder } from '../../../project/project-versions.ts';
import { parseKmSuite, parseSpec } from '../../../spec/index.ts';
import { kbListOf, type Suite, suitesIn } from '../../run/index.ts';

/** Where the base keeps its files. */
interface Place {
  readonly files: KbFiles;
  readonly folders: Folders;
  /** What stands for the working directory among the folders. */
  readonly cwd: string;
  /** The path that a file among the folders has in this version. */
  readonly ownPath: (path: string) => string;
  readonly expand: (patterns: readonly string[]) => string[];
}

/** The specs and project files of the base, and the KBs that they name. All paths are those of the working tree. */
export class BaseProject {
  readonly files: KbFiles;
  private readonly home: Project;

  private constructor(
    private readonly place: Place,
    private readonly cwd: string,
    /** That of `--kb`. */
    private readonly namedKb: readonly string[],
  ) {
    this.files = place.files;
    this.home = this.projectAround(cwd);
  }

  /** Undefined if the base has no specs to offer, as a copy of the KB alone has not. Throws `Refusal` or `GitError`. */
  static open(
    options: BaseOptions & { kb?: readonly string[] },
    near: readonly string[],
    cwd: string,
  ): BaseProject | undefined {
    const place = stat(resolve(cwd, options.base)) ? inFolder(options.base, cwd) : inGit(options, near, cwd);
    return place && new BaseProject(place, cwd, options.kb ?? []);
  }

  /** Those that a run with these paths would have found there. A spec that could not be read ran no test. */
  suites(paths: readonly string[]): Suite[] {
    const { place, cwd } = this;
    const patterns = paths.length === 0 && this.home.specs ? patternsOf(this.home.specs, cwd) : paths;
    const found = suitesIn(place.folders, patterns, place.cwd).map(place.ownPath);
    this.files.expect(found);
    return found.flatMap((path) => this.suiteAt(path) ?? []);
  }

  /** The KB that a spec in the folder took if it named none. */
  defaultKb(folder: string): string[] {
    const { kb } = this.projectOf(folder);
    return this.place.expand(this.namedKb.length > 0 || kb === undefined ? this.namedKb : patternsOf(kb, this.cwd));
  }

  private suiteAt(path: string): Suite | undefined {
    const source = this.sourceAt(path);
    if (source === undefined) return undefined;
    const { timeout, maxSteps } = this.projectOf(dirname(path));
    const common = { path, file: source.file, limits: { timeout, maxSteps } };
    if (isKmFile(path)) {
      const kb = this.defaultKb(dirname(path)).filter((each) => each !== path);
      return { ...common, kb, text: source.text, tests: parseKmSuite(source) };
    }
    const { spec, places } = parseSpec(source);
    if (spec === undefined) return undefined;
    const list = kbListOf({ ...common, spec });
    const kb = list ? this.place.expand(patternsOf(list, this.cwd)) : this.defaultKb(dirname(path));
    return { ...common, kb, spec, places, bytes: Buffer.from(source.text) };
  }

  private sourceAt(path: string): Source | undefined {
    try {
      return this.files.read(path);
    } catch (error) {
      if (error instanceof GitError || !(error instanceof KmError)) throw error;
      return undefined;
    }
  }

  private projectOf(folder: string): Project {
    const nearest = this.projectAround(folder);
    return nearest.path === undefined ? this.home : nearest;
  }

  private projectAround(folder: string): Project {
    return readProject(this.cwd, (path) => (this.files.has(path) ? this.files.textAt(path) : undefined), folder);
  }
}

function inFolder(base: string, cwd: string): Place | undefined {
  const folder = resolve(cwd, base);
  const { path } = readProject(cwd);
  if (path === undefined || !isProjectFolder(folder)) return undefined;
  const standsFor = dirname(path);
  const there = rebased(cwd, standsFor, folder);
  const ownPath = (file: string): string => (isWithin(folder, file) ? rebased(file, folder, standsFor) : file);
  const files = new FolderFiles({ kind: 'folder', folder, standsFor }, cwd);
  return {
    files,
    folders: DISK,
    cwd: there,
    ownPath,
    expand: (patterns) => expandKb(patterns, there).files.map(ownPath),
  };
}

function inGit(options: BaseOptions, near: readonly string[], cwd: string): Place | undefined {
  const root = options.base.trim() === '' ? undefined : repositoryOf(near, cwd);
  if (root === undefined) return undefined;
  const { base, head } = findComparison(new History(root, options), options.base);
  if (head) {
    const message = `${options.base} ends at ${head.name}, which is not checked out. Mutants are made of the working tree.`;
    throw badBase(message, `Check out ${head.name}, and run this again.`);
  }
  const tree = commitTree(root, base, options);
  const files = new GitFiles({ kind: 'git', tree }, cwd);
  const expand = (patterns: readonly string[]): string[] => expandInTree(tree, patterns, cwd).files;
  return { files, folders: foldersOf(tree), cwd, ownPath: (path) => path, expand };
}
