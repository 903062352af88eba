import { type Stats, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expandKb } from '../kb/paths/expand-kb.ts';
import { readProject } from '../project/index.ts';
import { findSuites } from '../run/index.ts';

const POLL_MILLISECONDS = 200;
/** A file's times lag behind the clock by up to this much. */
const CLOCK_TICK_MILLISECONDS = 20;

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
    const isNewer = ({ ctimeMs }: Stats): boolean => ctimeMs > started - CLOCK_TICK_MILLISECONDS && ctimeMs <= now;
    const stampsOf = stamper((stats) => (isNewer(stats) ? 'saved during the run' : stamp(stats)));
    for (const [suite, paths] of Object.entries(dependencies)) {
      // A run that stopped early has not read all that the suite needs, so what it read before stays watched.
      const known = this.watched.get(suite);
      const added = paths.filter((path) => !known?.dependencies.has(path));
      this.watched.set(suite, {
        dependencies: new Set([...(known?.dependencies ?? []), ...added]),
        stamps: new Map([...stampsOf(added), ...(known?.stamps ?? [])]),
      });
    }
  }

  /** Waits for a change that lasts, since a save or a checkout comes in several steps. */
  async nextChange(): Promise<Change> {
    for (;;) {
      const before = performance.now();
      if ((await this.poll()).changed.length > 0) {
        await sleep(POLL_MILLISECONDS / 2);
        const change = await this.poll();
        for (const suite of change.gone) this.watched.delete(suite);
        for (const suite of change.suites) this.settle(suite);
        if (change.changed.length > 0) return change;
      }
      await sleep(Math.max(POLL_MILLISECONDS, 10 * (performance.now() - before)));
    }
  }

  /** Stamps are taken before the run, so that a save during it is not missed. */
  private settle(suite: string): void {
    const dependencies = this.watched.get(suite)?.dependencies ?? new Set([suite]);
    this.watched.set(suite, { dependencies, stamps: stamper(stamp)(dependencies) });
  }

  private async poll(): Promise<Change & { readonly gone: readonly string[] }> {
    const stampsOf = stamper(stamp);
    const found = findSuites(this.paths, this.cwd, await readProject(this.cwd)).files;
    const gone = [...this.watched.keys()].filter((suite) => !found.includes(suite));
    const changed = new Set(gone);
    const suites = found.filter((suite) => {
      const known = this.watched.get(suite);
      const files = known ? differences(known.stamps, stampsOf(known.dependencies)) : [suite];
      for (const file of files) changed.add(file);
      return files.length > 0;
    });
    return { changed: [...changed], suites, gone };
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
