import { dirname } from 'node:path';
import { firstOfEach, sameItems } from '../../common/collections.ts';
import { unreadable } from '../../kb/disk/files.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { KeptFiles } from '../../kb/files/kept-files.ts';
import { lookUp } from '../../kb/load-kb.ts';
import { hasKbName, hasSuiteName } from '../../kb/paths/file-names.ts';
import type { Problem } from '../../km/index.ts';
import { type Project, Projects, type Settings } from '../../project/index.ts';
import { kbListOf, problemKey } from '../run/index.ts';
import type { Watched } from '../watch/index.ts';
import { type KbText, KbTexts } from './kb-texts.ts';
import { Listings } from './listings.ts';
import { ProjectIndex, type SuiteFile } from './project-index.ts';
import { suiteTextOf } from './suite-text.ts';

export interface ReaderOptions {
  /** Takes the place of the project file's KB, as `--kb` does. */
  readonly kb?: readonly string[];
  /** The folder is only where some open files happen to be, so nothing is looked for in it. */
  readonly isLoose?: boolean;
}

/** Reads a project again and again as its texts change. It goes back to the disk only after `forgetDisk`. */
export class ProjectReader {
  readonly files: KeptFiles;
  private texts: ReadonlyMap<string, string> = new Map();
  private listings: Listings;
  private readonly kbs: KbTexts;
  /** Of the last reading. */
  private problems: Problem[] = [];
  private projectFiles = new Set<string>();

  constructor(
    readonly cwd: string,
    private readonly options: ReaderOptions = {},
  ) {
    this.files = new KeptFiles(new DiskFiles(cwd));
    this.listings = new Listings(cwd);
    this.kbs = new KbTexts(this.files);
  }

  /** The files and folders that have been looked at. */
  get paths(): string[] {
    return [...this.projectFiles, ...this.listings.roots, ...this.files.paths];
  }

  /** For a `FileWatcher`. It changes when a list comes to other files. */
  inputs(): Watched {
    return { paths: [], facts: this.listings.outdated() };
  }

  forgetDisk(): void {
    this.files.forget();
    this.listings = new Listings(this.cwd);
    this.kbs.outdate();
  }

  /**
   * `texts` stand in for the files at their absolute paths. Each of the `open` files is taken in, though the project may
   * not list it. The suites of the projects in the folders `apart` are left out.
   * The index that the last call gave is of no further use.
   */
  read(
    texts: ReadonlyMap<string, string> = new Map(),
    open: readonly string[] = [],
    apart: readonly string[] = [],
  ): ProjectIndex {
    this.follow(texts);
    const projects = new Projects(this.cwd, texts);
    const project = projects.around(this.cwd);
    this.projectFiles = new Set(project.dependencies);
    const own = this.kbs.take('listed', this.defaultKb(project));
    const found = this.options.isLoose ? { files: [], problems: [] } : this.listings.suitesOf(project);
    this.problems.push(...found.problems);
    const suites = [...new Set([...found.files, ...open.filter(hasSuiteName)])].flatMap((path) => {
      const home = projects.ofSuite(path);
      for (const each of home.dependencies) this.projectFiles.add(each);
      const isApart = home.path !== project.path && home.path !== undefined && apart.includes(dirname(home.path));
      return isApart ? [] : (this.suiteAt(path, home) ?? []);
    });
    const isTakenIn = (path: string): boolean =>
      suites.some((suite) => suite.path === path) || this.kbs.all.some(({ index }) => index.sources.has(path));
    for (const path of open) if (hasKbName(path) && !isTakenIn(path)) this.assumeKb(path, own);
    this.listings.sweep();
    return new ProjectIndex(this.files, project, this.kbs.finish(), suites, firstOfEach(this.problems, problemKey));
  }

  private follow(texts: ReadonlyMap<string, string>): void {
    const paths = [...texts.keys()];
    const edited = paths.filter((path) => texts.get(path) !== this.texts.get(path));
    this.kbs.outdate(sameItems(paths, [...this.texts.keys()]) ? edited : undefined);
    this.texts = texts;
    this.files.overlay(texts);
    this.problems = [];
  }

  private suiteAt(path: string, project: Project): SuiteFile | undefined {
    try {
      const suite = suiteTextOf(this.files.read(path));
      const { source, passages, loads } = suite;
      const list = kbListOf({ path, file: source.file, spec: suite });
      const named = list ? this.filesOf({ kb: list }) : this.defaultKb(project);
      const listed = this.kbs.take('listed', named.includes(path) ? named.filter((each) => each !== path) : named);
      const loaded = loads.flatMap((names) => {
        const lookups = names.map((name) => lookUp(this.files, name, source.file, {}));
        return lookups.find((each) => each.source)?.path ?? [];
      });
      const kb = loaded.length === 0 ? listed : this.kbs.take('loaded', [...new Set([...listed.paths, ...loaded])]);
      return { path, source, passages, kb, suite };
    } catch (error) {
      this.problems.push(unreadable(error, path, this.cwd));
      return undefined;
    }
  }

  private defaultKb(project: Project): readonly string[] {
    this.problems.push(...project.problems);
    return this.filesOf(project, this.options.kb);
  }

  /** A list that has a problem may name a file that is not to be read, so it gives none. */
  private filesOf(settings: Settings, named: readonly string[] = []): readonly string[] {
    const { files, problems } = this.listings.kb(named, settings);
    this.problems.push(...problems);
    return problems.length === 0 ? files : [];
  }

  /** The project's KB, or else all that is in its folder, and then the file. */
  private assumeKb(path: string, own: KbText): void {
    const isGiven = own.paths.length > 0 || this.options.isLoose;
    const others = isGiven ? own.paths : this.listings.kb(['.'], {}).files.filter((each) => !hasSuiteName(each));
    this.kbs.take('assumed', [...new Set([...others, path])]);
  }
}
