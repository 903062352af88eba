import { sameItems } from '../../../common/collections.ts';
import { secondsSince } from '../../../common/seconds-since.ts';
import type { KbFiles } from '../../../kb/files/kb-files.ts';
import { Workspace } from '../../../workspace/workspace.ts';
import type { Fixture, RunSettings } from '../task.ts';
import { loadSecondsOf, Session, type SessionOptions } from './session.ts';

/** A warm session that so many runs in a row did not use is let go. Its spec may only have been broken for a while. */
const MAX_IDLE_RUNS = 10;

interface Held {
  readonly session: Session;
  /** The files that it last loaded. */
  kb: readonly string[];
  /** The last suite of its first run that names its KB. */
  readonly lastUser: number;
  /** The run in which it last followed its KB's files. */
  run: number;
}

/** The sessions of one thread. Suites that name the same KB share one, which is loaded once. */
export class Sessions {
  /** How long the last KB took to load. Another thread would spend as long. */
  loadSeconds = 0;
  /** By the file of the first suite that names the KB. */
  private readonly held = new Map<string, Held>();
  private run = 0;
  private limits = '';

  constructor(private readonly options: SessionOptions = {}) {}

  startRun(settings: RunSettings): void {
    const limits = JSON.stringify({ ...settings, fixtures: undefined, coverage: undefined });
    const seconds = settings.fixtures.length > 0 ? loadSecondsOf(settings) : undefined;
    this.run++;
    for (const [key, { session, run }] of this.held) {
      const hasOtherLimits = limits !== this.limits || (seconds ?? session.loadSeconds) !== session.loadSeconds;
      if (hasOtherLimits || this.run - run > MAX_IDLE_RUNS) this.held.delete(key);
    }
    this.limits = limits;
  }

  /** May throw `StackOverflow`. */
  sessionFor(settings: RunSettings, suite: number, files: KbFiles): Session {
    const { fixtures } = settings;
    const { staysWarm = false, interrupted } = this.options;
    if (!staysWarm) this.dropFinished(suite);
    const key = keyOf(fixtures, suite);
    const { kb, lastUser } = fixtures[suite];
    let held = this.held.get(key) ?? this.takeOver(key, kb);
    if (held === undefined) {
      const start = performance.now();
      const seconds = loadSecondsOf(settings);
      const workspace = new Workspace(files, kb, { seconds, followsEdits: staysWarm, interrupted });
      held = { session: new Session(workspace, settings, this.options), kb, lastUser, run: this.run };
      this.loadSeconds = secondsSince(start);
      this.held.set(key, held);
    } else if (held.run !== this.run) {
      held.run = this.run;
      held.kb = kb;
      held.session.follow(files, kb);
    }
    return held.session;
  }

  /** Every test of the next run will run, on the KB that is loaded. */
  forgetResults(): void {
    for (const { session } of this.held.values()) session.kept?.clear();
  }

  /** For a session whose engine is in an unknown state. */
  discard({ fixtures }: RunSettings, suite: number): void {
    this.held.delete(keyOf(fixtures, suite));
  }

  /** A KB stays loaded when another suite becomes its first, as while that one is half typed. */
  private takeOver(key: string, kb: readonly string[]): Held | undefined {
    const found = [...this.held].find(([, held]) => held.run !== this.run && sameItems(held.kb, kb));
    if (found === undefined) return undefined;
    const [former, held] = found;
    this.held.delete(former);
    this.held.set(key, held);
    return held;
  }

  private dropFinished(suite: number): void {
    for (const [key, { lastUser }] of this.held) {
      if (lastUser < suite) this.held.delete(key);
    }
  }
}

function keyOf(fixtures: readonly Fixture[], suite: number): string {
  return fixtures[fixtures[suite].firstUser].file;
}
