import { firstOfEach, getOrMake } from '../../common/collections.ts';
import { KbIndex } from '../../index/index.ts';
import { unreadable } from '../../kb/disk/files.ts';
import { DiskFiles } from '../../kb/files/disk-files.ts';
import { KeptFiles } from '../../kb/files/kept-files.ts';
import { lookUp } from '../../kb/load-kb.ts';
import { hasKbName, hasSuiteName, isYamlFile } from '../../kb/paths/file-names.ts';
import type { Problem } from '../../km/index.ts';
import { type FoundKb, findKb, type Project, Projects, type Settings } from '../../project/index.ts';
import { type FoundSuites, findSuites, kbListOf } from '../run/index.ts';
import { type KbText, ProjectIndex } from './project-index.ts';
import { type SuiteText, suiteTextOf } from './suite-text.ts';

export interface ReaderOptions {
  /** Takes the place of the project file's KB, as `--kb` does. */
  readonly kb?: readonly string[];
  /** The folder is only where some open files happen to be, so nothing is looked for in it. */
  readonly isLoose?: boolean;
}

const ORIGINS: readonly KbText['origin'][] = ['listed', 'loaded', 'assumed'];

/** Reads a project again and again as its texts change. It goes back to the disk only after `forgetDisk`. */
export class ProjectReader {
  readonly files: KeptFiles;
  private texts: ReadonlyMap<string, string> = new Map();
  /** What each list of paths came to on the disk. */
  private readonly kbLists = new Map<string, FoundKb>();
  private readonly suiteLists = new Map<string, FoundSuites>();
  /** By the key of the KB. */
  private readonly indexes = new Map<string, { readonly index: KbIndex; readonly revision: number }>();
  /** Rises with each change that a KB may see. */
  private revision = 0;

  constructor(
    readonly cwd: string,
    private readonly options: ReaderOptions = {},
  ) {
    this.files = new KeptFiles(new DiskFiles(cwd));
  }

  forgetDisk(): void {
    this.files.forget();
    this.kbLists.clear();
    this.suiteLists.clear();
    this.revision++;
  }

  /**
   * `texts` stand in for the files at their absolute paths. Each of the `open` files is taken in, though the project may
   * not list it. The index that the last call gave is of no further use.
   */
  read(texts: ReadonlyMap<string, string> = new Map(), open: readonly string[] = []): ProjectIndex {
    const edited = [...texts.keys(), ...this.texts.keys()].filter((path) => texts.get(path) !== this.texts.get(path));
    if (!edited.every(isYamlFile)) this.revision++;
    this.texts = texts;
    this.files.overlay(texts);

    const projects = new Projects(this.cwd, texts);
    const project = projects.around(this.cwd);
    const kbs = new Map<string, KbText>();
    const problems: Problem[] = [];
    const take = (origin: KbText['origin'], paths: readonly string[]): KbText =>
      getOrMake(kbs, paths.join('\0'), () => this.kbText(origin, paths));
    const filesOf = (settings: Settings, named: readonly string[] = []): readonly string[] => {
      const found = getOrMake(this.kbLists, JSON.stringify([named, settings.kb]), () =>
        findKb(named, settings, this.cwd),
      );
      problems.push(...found.problems);
      return found.files;
    };
    const defaultKb = (of: Project): readonly string[] => {
      problems.push(...of.problems);
      return filesOf(of, this.options.kb);
    };

    const own = take('listed', defaultKb(project));
    const found = this.suitesOf(project);
    problems.push(...found.problems);
    const suites = [...new Set([...found.files, ...open.filter(hasSuiteName)])].flatMap((path) => {
      try {
        const suite = suiteTextOf(this.files.read(path));
        const list = kbListOf({ path, file: suite.source.file, spec: suite });
        const listed = (list ? filesOf({ kb: list }) : defaultKb(projects.ofSuite(path))).filter(
          (each) => each !== path,
        );
        take('listed', listed);
        const kb = take('loaded', [...new Set([...listed, ...this.loadedBy(suite)])]);
        return { path, source: suite.source, passages: suite.passages, kb, suite };
      } catch (error) {
        problems.push(unreadable(error, path, this.cwd));
        return [];
      }
    });

    const isTakenIn = (path: string): boolean =>
      suites.some((suite) => suite.path === path) || [...kbs.values()].some(({ index }) => index.sources.has(path));
    for (const path of open) if (hasKbName(path) && !isTakenIn(path)) take('assumed', this.assumedKb(path, own));
    for (const key of this.indexes.keys()) if (!kbs.has(key)) this.indexes.delete(key);

    const rank = (kb: KbText): number => (kb === own ? -1 : ORIGINS.indexOf(kb.origin));
    const ranked = [...kbs.values()].sort((a, b) => rank(a) - rank(b) || b.paths.length - a.paths.length);
    const distinct = firstOfEach(problems, (problem) => JSON.stringify(problem));
    return new ProjectIndex(this.files, project, ranked, suites, distinct);
  }

  private suitesOf(project: Project): FoundSuites {
    if (this.options.isLoose) return { files: [], roots: [], problems: [] };
    return getOrMake(this.suiteLists, JSON.stringify([project.specs]), () => findSuites([], this.cwd, project));
  }

  private loadedBy({ loads, source }: SuiteText): string[] {
    return loads.flatMap((names) => {
      const found = names.map((name) => lookUp(this.files, name, source.file, {})).find((each) => each.source);
      return found?.path ?? [];
    });
  }

  /** The project's KB, or else all that is in its folder, and then the file. */
  private assumedKb(path: string, own: KbText): string[] {
    if (own.paths.length > 0 || this.options.isLoose) return [...own.paths, path];
    const all = getOrMake(this.kbLists, '.', () => findKb(['.'], {}, this.cwd)).files;
    return [...new Set([...all.filter((each) => !hasSuiteName(each)), path])];
  }

  private kbText(origin: KbText['origin'], paths: readonly string[]): KbText {
    const key = paths.join('\0');
    const current = (): KbIndex => {
      const last = this.indexes.get(key);
      if (last?.revision === this.revision) return last.index;
      const index = new KbIndex(this.files, paths, last?.index);
      this.indexes.set(key, { index, revision: this.revision });
      return index;
    };
    return {
      key,
      origin,
      paths,
      get index() {
        return current();
      },
    };
  }
}
