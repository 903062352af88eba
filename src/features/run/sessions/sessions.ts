import { secondsSince } from '../../../common/seconds-since.ts';
import type { KbFiles } from '../../../kb/files/kb-files.ts';
import { Workspace } from '../../../workspace/workspace.ts';
import type { Fixture, RunSettings } from '../task.ts';
import { loadSecondsOf, Session } from './session.ts';

/** A warm session that so many runs in a row did not use is let go. Its spec may only have been broken for a while. */
const MAX_IDLE_RUNS = 10;

interface Held {
  readonly session: Session;
  /** The last suite of its first run that names its KB. */
  readonly lastUser: number;
  /** The run in which it last followed its KB's files. */
  run: number;
}

/**
 * The sessions of one thread. Suites that name the same KB share one, which is loaded once.
 * With `staysWarm`, each outlasts the run, follows the edits made before the next, and keeps its results.
 */
export class Sessions {
  /** How long the last KB took to load. Another thread would spend as long. */
  loadSeconds = 0;
  /** By the file of the first suite that names the KB. */
  private readonly held = new Map<string, Held>();
  private run = 0;
  private limits = '';

  constructor(private readonly options: { readonly staysWarm?: boolean } = {}) {}

  startRun(settings: RunSettings): void {
    const limits = JSON.stringify({ ...settings, fixtures: undefined });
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
    const { staysWarm = false } = this.options;
    if (!staysWarm) this.dropFinished(suite);
    const key = keyOf(fixtures, suite);
    let held = this.held.get(key);
    if (held === undefined) {
      const start = performance.now();
      const { kb, lastUser } = fixtures[suite];
      const workspace = new Workspace(files, kb, { seconds: loadSecondsOf(settings), followsEdits: staysWarm });
      held = { session: new Session(workspace, settings, { staysWarm }), lastUser, run: this.run };
      this.loadSeconds = secondsSince(start);
      this.held.set(key, held);
    } else if (held.run !== this.run) {
      held.run = this.run;
      held.session.follow(files, fixtures[suite].kb);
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

  private dropFinished(suite: number): void {
    for (const [key, { lastUser }] of this.held) {
      if (lastUser < suite) this.held.delete(key);
    }
  }
}

function keyOf(fixtures: readonly Fixture[], suite: number): string {
  return fixtures[fixtures[suite].firstUser].file;
}
