import { type FSWatcher, type Stats, watch } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { stat } from '../kb/disk/files.ts';
import { expandKb } from '../kb/paths/expand-kb.ts';

const POLL_MILLISECONDS = 250;
/** A save or a checkout comes in several steps. It is over once nothing has changed for this long. */
const QUIET_MILLISECONDS = 20;
/** Files that never stop changing are taken as they are after so many looks. */
const MAX_LOOKS = 50;
/** A file's times lag behind the clock by up to this much. */
const CLOCK_TICK_MILLISECONDS = 20;

/** For each file, a text that changes whenever the file does. */
type Stamps = ReadonlyMap<string, string>;

/**
 * Waits for files, and the KB files under folders, to change. It polls, because events follow a file and not its name:
 * they stop at a checkout that replaces a folder, and never come on many shared drives. An event only cuts the wait short.
 */
export class FileWatcher {
  /** A run that stopped early has not read all that it needs, so what was watched once stays watched. */
  private readonly paths = new Set<string>();
  /** As of the start of the last run, so that a save during it is not missed. */
  private stamps: Stamps = new Map();

  /** `findOthers` lists further files that count, such as the suites that a folder holds now. */
  constructor(private readonly findOthers: () => Promise<readonly string[]> = async () => []) {}

  /** Adds the absolute paths that a run has read. One that was saved after the run `started` counts as changed. */
  add(paths: Iterable<string>, started: number): void {
    const added = [...new Set(paths)].filter((path) => !this.paths.has(path));
    for (const path of added) this.paths.add(path);
    const now = Date.now();
    const isNewer = ({ ctimeMs }: Stats): boolean => ctimeMs > started - CLOCK_TICK_MILLISECONDS && ctimeMs <= now;
    const stamps = stampsOf(added, (stats) => (isNewer(stats) ? 'saved during the run' : stamp(stats)));
    this.stamps = new Map([...stamps, ...this.stamps]);
  }

  /** Gives the absolute paths of the files that have changed, come or gone. */
  async nextChange(): Promise<string[]> {
    for (;;) {
      const alarm = new Alarm(new Set([...this.stamps.keys()].map(dirname)));
      const before = performance.now();
      let stamps = await this.look();
      if (differences(this.stamps, stamps).length === 0) {
        await alarm.wait(Math.max(POLL_MILLISECONDS, 10 * (performance.now() - before)));
        stamps = await this.look();
      }
      alarm.close();
      if (differences(this.stamps, stamps).length === 0) continue;
      stamps = await this.settled(stamps);
      const changed = differences(this.stamps, stamps);
      this.stamps = stamps;
      if (changed.length > 0) return changed;
    }
  }

  private async settled(first: Stamps): Promise<Stamps> {
    let last = first;
    for (let looks = 0; looks < MAX_LOOKS; looks++) {
      await sleep(QUIET_MILLISECONDS);
      const next = await this.look();
      if (differences(last, next).length === 0) break;
      last = next;
    }
    return last;
  }

  private async look(): Promise<Stamps> {
    return stampsOf([...this.paths, ...(await this.findOthers())], stamp);
  }
}

/** Goes off when something happens in one of the folders, if the system tells of that. */
class Alarm {
  private readonly rung = new AbortController();
  private readonly watchers: FSWatcher[] = [];

  constructor(folders: Iterable<string>) {
    for (const folder of folders) {
      try {
        this.watchers.push(watch(folder, () => this.rung.abort()).on('error', () => this.rung.abort()));
      } catch {
        // The folder is gone, or the system has no more watchers to give. Polling finds the change.
      }
    }
  }

  async wait(milliseconds: number): Promise<void> {
    await sleep(milliseconds, undefined, { signal: this.rung.signal }).catch(() => sleep(QUIET_MILLISECONDS / 4));
  }

  close(): void {
    for (const watcher of this.watchers) watcher.close();
  }
}

function stamp({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

function stampsOf(paths: readonly string[], stampOf: (stats: Stats) => string): Stamps {
  const stamps = new Map<string, string>();
  const add = (path: string): void => {
    const stats = stamps.has(path) ? undefined : stat(path);
    if (stats?.isFile()) stamps.set(path, stampOf(stats));
    else if (stats?.isDirectory())
      expandKb([path], path)
        .files.filter((file) => file !== path)
        .forEach(add);
  };
  paths.forEach(add);
  return stamps;
}

function differences(before: Stamps, after: Stamps): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter((file) => before.get(file) !== after.get(file));
}
