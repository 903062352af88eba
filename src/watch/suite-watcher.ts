import { type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findSuites } from '../run/index.ts';
import { expandKb } from '../run/kb-files.ts';

const POLL_MILLISECONDS = 200;

/** Absolute paths. */
export interface Change {
  readonly changed: readonly string[];
  /** The suites to run again. None, if the only change is that suites are gone. */
  readonly suites: readonly string[];
}

/** For each file, a text that changes whenever the file does. */
type Stamps = ReadonlyMap<string, string>;

/**
 * Finds the suites that a change on disk affects. It polls, because events follow a file and not its name: they stop
 * at an editor's save-by-rename or a checkout that replaces a folder, and never come on many shared drives.
 */
export class SuiteWatcher {
  private readonly watched = new Map<string, { readonly dependencies: ReadonlySet<string>; readonly stamps: Stamps }>();

  constructor(
    private readonly paths: readonly string[],
    private readonly cwd: string,
  ) {}

  /** Notes what each suite of a run has read. A file that was saved after the run `started` counts as changed. */
  record(dependencies: Readonly<Record<string, readonly string[]>>, started: number): void {
    const now = Date.now();
    const read = new Map(Object.entries(dependencies).map(([suite, paths]) => [resolve(this.cwd, suite), paths]));
    const stampsOf = stamper((stats) => (stats.ctimeMs > started + 1 && stats.ctimeMs <= now ? 'stale' : stamp(stats)));
    const found = new Set(this.findSuites());
    for (const suite of this.watched.keys()) if (!found.has(suite)) this.watched.delete(suite);
    for (const suite of found) {
      const known = this.watched.get(suite);
      if (known && !read.has(suite)) continue;
      // A run that stopped early has not read all that the suite needs, so what it read before stays watched.
      const all = new Set([suite, ...(known?.dependencies ?? []), ...(read.get(suite) ?? [])]);
      this.watched.set(suite, { dependencies: all, stamps: stampsOf(all) });
    }
  }

  /** Waits for a change that lasts, since a save or a checkout comes in several steps. */
  async nextChange(): Promise<Change> {
    for (;;) {
      const before = performance.now();
      if (this.poll().changed.length > 0) {
        await sleep(POLL_MILLISECONDS / 2);
        const change = this.poll();
        for (const suite of change.suites) this.settle(suite);
        if (change.changed.length > 0) return change;
      }
      await sleep(Math.max(POLL_MILLISECONDS, 10 * (performance.now() - before)));
    }
  }

  private settle(suite: string): void {
    const dependencies = this.watched.get(suite)?.dependencies ?? new Set([suite]);
    this.watched.set(suite, { dependencies, stamps: stamper(stamp)(dependencies) });
  }

  private poll(): Change {
    const stampsOf = stamper(stamp);
    const found = this.findSuites();
    const changed = new Set([...this.watched.keys()].filter((suite) => !found.includes(suite)));
    const suites = found.filter((suite) => {
      const known = this.watched.get(suite);
      const files = known ? differences(known.stamps, stampsOf(known.dependencies)) : [suite];
      for (const file of files) changed.add(file);
      return files.length > 0;
    });
    return { changed: [...changed], suites };
  }

  private findSuites(): readonly string[] {
    return findSuites(this.paths, this.cwd).files;
  }
}

function stamp({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

/** Stamps files, and the KB files under folders. It looks at each path once, however many suites share it. */
function stamper(stampOf: (stats: Stats) => string): (paths: Iterable<string>) => Stamps {
  const seen = new Map<string, [string, string][]>();

  function look(path: string): [string, string][] {
    try {
      const stats = statSync(path);
      return stats.isDirectory() ? expandKb([path], path).files.flatMap(entries) : [[path, stampOf(stats)]];
    } catch {
      return [];
    }
  }

  function entries(path: string): [string, string][] {
    const found = seen.get(path) ?? look(path);
    seen.set(path, found);
    return found;
  }

  return (paths) => new Map([...paths].flatMap(entries));
}

function differences(before: Stamps, after: Stamps): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter((file) => before.get(file) !== after.get(file));
}
