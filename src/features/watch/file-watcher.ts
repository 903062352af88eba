import { type FSWatcher, type Stats, watch } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stat } from '../../kb/disk/entries.ts';
import { realPath } from '../../kb/disk/real-paths.ts';

const POLL_MILLISECONDS = 250;
/** The wait between two looks is at least this many times as long as a look. */
const IDLE_FACTOR = 20;
/** A save or a checkout comes in several steps. It is over once nothing has changed for this long. */
const QUIET_MILLISECONDS = 20;
/** Files that never stop changing are taken as they are after so many looks. */
const MAX_LOOKS = 50;
/** A file's times lag behind the clock by up to this much. */
const CLOCK_TICK_MILLISECONDS = 20;
/** A folder's own times change with every file in it, read or not. */
const FOLDER_STAMP = 'folder';

/** What a cold run would start from. It is plain data, and any difference in it is a change. */
export interface Watched {
  /** Absolute, whether or not they exist. A folder does not stand for the files in it. */
  readonly paths: readonly string[];
  /** Whatever else the report depends on, such as the problems of finding the files. */
  readonly facts?: unknown;
}

/** For each path that exists, a text that changes whenever its file does. */
type Stamps = ReadonlyMap<string, string>;

/**
 * Waits until a run could give another report. It polls, because events follow a file and not its name: they stop at
 * a checkout that replaces a folder, and never come on many shared drives. An event only cuts the wait short.
 */
export class FileWatcher {
  /** A run that stopped early has not read all that it needs, so what was watched once stays watched. */
  private readonly paths = new Set<string>();
  /** As of the start of the last run, so that a save during it is not missed. */
  private stamps: Stamps = new Map();
  private inputs = '';

  /** `findInputs` is asked at every look. It should find the files by the very code that a run uses. */
  constructor(
    private readonly findInputs: () => Watched,
    private readonly pollMilliseconds = POLL_MILLISECONDS,
  ) {}

  /** Takes the inputs as they are for those of the next run. To be called before the first. */
  mark(): void {
    this.inputs = this.currentInputs();
    this.stamps = stampsOf(this.paths);
  }

  /**
   * Adds the absolute paths that only running could tell, and says whether any was new. One that was saved after the run
   * `started` counts as changed.
   */
  add(paths: Iterable<string>, started: number): boolean {
    const added = [...new Set(paths)].filter((path) => !this.paths.has(path));
    if (added.length === 0) return false;
    for (const path of added) this.paths.add(path);
    const now = Date.now();
    const isNewer = ({ ctimeMs }: Stats): boolean => ctimeMs > started - CLOCK_TICK_MILLISECONDS && ctimeMs <= now;
    const stamps = stampsOf(added, (stats) => (isNewer(stats) ? 'saved during the run' : stamp(stats)));
    this.stamps = new Map([...stamps, ...this.stamps]);
    return true;
  }

  /** Takes the file as it is now for no change. For one that the run itself has just written. */
  accept(path: string): void {
    this.stamps = new Map([...this.stamps, ...stampsOf([path])]);
  }

  /**
   * Gives the absolute paths that have changed, come or gone. There are none if only the choice among them differs, or if
   * `signal` ends the wait.
   */
  async nextChange(signal?: AbortSignal): Promise<string[]> {
    for (;;) {
      await this.firstDifference(signal);
      if (!signal?.aborted) await this.quiet();
      if (signal?.aborted) return [];
      const { stamps, inputs } = this;
      this.mark();
      const changed = differences(stamps, this.stamps);
      if (changed.length > 0 || inputs !== this.inputs) return changed;
    }
  }

  private async firstDifference(signal: AbortSignal | undefined): Promise<void> {
    while (!signal?.aborted) {
      const folders = [...this.stamps].map(([path, stamp]) => (stamp === FOLDER_STAMP ? path : dirname(path)));
      const alarm = new Alarm(new Set(folders), signal);
      try {
        const before = performance.now();
        if (differences(this.stamps, stampsOf(this.paths)).length > 0) return;
        if (this.currentInputs() !== this.inputs) return;
        await alarm.wait(Math.max(this.pollMilliseconds, IDLE_FACTOR * (performance.now() - before)));
      } finally {
        alarm.close();
      }
    }
  }

  private async quiet(): Promise<void> {
    let last = stampsOf(this.paths);
    for (let looks = 0; looks < MAX_LOOKS; looks++) {
      await sleep(QUIET_MILLISECONDS);
      const next = stampsOf(this.paths);
      if (differences(last, next).length === 0) return;
      last = next;
    }
  }

  private currentInputs(): string {
    const inputs = this.findInputs();
    for (const path of inputs.paths) this.paths.add(path);
    return JSON.stringify(inputs);
  }
}

/** Goes off when something happens in one of the folders, if the system tells of that, or when `signal` is aborted. */
class Alarm {
  private readonly rung = new AbortController();
  private readonly watchers: FSWatcher[] = [];
  private readonly ring = (): void => this.rung.abort();

  constructor(
    folders: Iterable<string>,
    private readonly signal?: AbortSignal,
  ) {
    const { ring } = this;
    signal?.addEventListener('abort', ring);
    for (const folder of folders) {
      try {
        // On Windows, libuv aborts the process if it watches a path with a short name, such as RUNNER~1.
        this.watchers.push(watch(realPath(folder), ring).on('error', ring));
      } catch {
        // The folder is gone, or the system has no more watchers to give. Polling finds the change.
      }
    }
  }

  async wait(milliseconds: number): Promise<void> {
    await sleep(milliseconds, undefined, { signal: this.rung.signal }).catch(() => sleep(QUIET_MILLISECONDS / 4));
  }

  close(): void {
    this.signal?.removeEventListener('abort', this.ring);
    for (const watcher of this.watchers) watcher.close();
  }
}

function stamp({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

function stampsOf(paths: Iterable<string>, stampOf = stamp): Stamps {
  const stamps = new Map<string, string>();
  for (const path of paths) {
    const stats = stat(path);
    if (stats) stamps.set(path, stats.isDirectory() ? FOLDER_STAMP : stampOf(stats));
  }
  return stamps;
}

function differences(before: Stamps, after: Stamps): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter((file) => before.get(file) !== after.get(file));
}
