import { dirname } from 'node:path';
import { firstOfEach, getOrMake } from '../common/collections.ts';
import { isWithin } from '../kb/disk/real-paths.ts';
import { Projects } from '../project/index.ts';
import { type Finding, NO_TESTS, type Tally } from './finding.ts';
import { LiveProject, type ProjectListener } from './live-project.ts';
import type { Home } from './setup.ts';
import { TextChange } from './text-change.ts';
import { Wear } from './wear.ts';

export interface Status extends Tally {
  readonly isRunning: boolean;
}

/** The projects that an editor has in hand: that of each workspace folder, and that of each open file. Paths are absolute. */
export class LiveProjects {
  /** Counts the changes to what is open. An answer from before one may no longer fit the text. */
  revision = 0;
  private folders: readonly string[] = [];
  private readonly texts = new Map<string, string>();
  /** By folder. */
  private readonly projects = new Map<string, LiveProject>();
  /** By open file. */
  private owners = new Map<string, LiveProject>();
  private arranged = Promise.resolve();

  constructor(
    private readonly listener: Omit<ProjectListener, 'onDiskChange'>,
    private readonly editsPerThread?: number,
  ) {}

  get all(): LiveProject[] {
    return [...this.projects.values()];
  }

  get status(): Status {
    const tallies = this.all.map(({ tally }) => tally);
    const sums = Object.keys(NO_TESTS).map((key) => [
      key,
      tallies.reduce((sum, tally) => sum + tally[key as keyof Tally], 0),
    ]);
    return { ...NO_TESTS, ...Object.fromEntries(sums), isRunning: this.all.some(({ isRunning }) => isRunning) };
  }

  /** The files that may have findings though they are not open. */
  get paths(): string[] {
    return this.all.flatMap(({ findings }) => findings.paths);
  }

  /** Unused rules are given only for an open file, by its own project. */
  findingsAt(path: string): Finding[] {
    const unused = this.owners.get(path)?.findings.unusedAt(path) ?? [];
    const found = [...this.all.flatMap(({ findings }) => findings.at(path)), ...unused];
    return firstOfEach(found, ({ line, column, code, message }) => `${line}:${column} ${code} ${message}`);
  }

  /** For a file that is not open, the project of the nearest folder. */
  async projectOf(path: string): Promise<LiveProject | undefined> {
    await this.arranged;
    return this.owners.get(path) ?? this.projects.get(this.homeOf(dirname(path)).folder);
  }

  /** Those whose folders are known by now. */
  async settled(): Promise<LiveProject[]> {
    await this.arranged;
    return this.all;
  }

  setFolders(folders: readonly string[]): void {
    this.folders = folders;
    this.rearrange();
  }

  /** For a file that has been opened, or edited. */
  setText(path: string, text: string): void {
    const before = this.texts.get(path);
    this.texts.set(path, text);
    this.revision++;
    if (before === undefined) return this.rearrange();
    const change = new TextChange(before, text);
    for (const project of this.all) project.follow(path, change);
    this.update();
  }

  close(path: string): void {
    this.texts.delete(path);
    this.revision++;
    this.rearrange();
  }

  readDiskAgain(): void {
    this.rearrange({ hasDiskChanged: true });
  }

  private rearrange(cause?: { hasDiskChanged: boolean }): void {
    this.arranged = this.arranged.then(async () => {
      await this.findOwners();
      this.update(cause);
      // What a project that has gone had found must go with it, and no other may be left to say so.
      if (this.projects.size > 0) return;
      this.listener.onFindings();
      this.listener.onStatus();
    });
  }

  private async findOwners(): Promise<void> {
    const homes = this.folders.map((folder) => this.homeOf(folder));
    const ofFiles = new Map<string, Home>();
    for (const path of this.texts.keys()) {
      const home = this.homeOf(dirname(path));
      ofFiles.set(path, (home.isLoose && (await this.holderOf(path))) || home);
    }
    const wanted = new Map([...ofFiles.values(), ...homes].map((home) => [home.folder, home]));
    for (const [folder, project] of this.projects) {
      if (wanted.get(folder)?.isLoose === project.home.isLoose) continue;
      project.close();
      this.projects.delete(folder);
    }
    const listener = { ...this.listener, onDiskChange: () => this.readDiskAgain() };
    const projectAt = (home: Home): LiveProject =>
      getOrMake(this.projects, home.folder, () => new LiveProject(home, listener, new Wear(this.editsPerThread)));
    for (const home of wanted.values()) projectAt(home);
    this.owners = new Map([...ofFiles].map(([path, home]) => [path, projectAt(home)]));
  }

  /** A library may lie outside the project that lists it. */
  private async holderOf(path: string): Promise<Home | undefined> {
    for (const project of this.all) {
      if (!project.home.isLoose && (await project.ask('holds', path).catch(() => false))) return project.home;
    }
    return undefined;
  }

  /** The nearest project file decides, and then the nearest folder of the workspace. */
  private homeOf(folder: string): Home {
    const { path } = new Projects(folder, this.texts).around(folder);
    const around = this.folders.filter((each) => isWithin(each, folder)).sort((a, b) => b.length - a.length);
    const found = path === undefined ? around.at(0) : dirname(path);
    return { folder: found ?? folder, isLoose: found === undefined };
  }

  private update(cause?: { hasDiskChanged: boolean }): void {
    const texts = new Map(this.texts);
    for (const project of this.all) {
      const open = [...texts.keys()].filter((path) => this.owners.get(path) === project);
      const others = [...this.projects.keys()].filter((folder) => folder !== project.home.folder);
      project.update({ texts, open, others }, cause);
    }
  }
}
