import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { asRefusal, refusal } from '../kb/refusal.ts';
import { PROJECT_FILE } from '../project/index.ts';
import { type Finding, NO_TESTS, type Tally } from './finding.ts';
import { FindingStore, type Stage } from './finding-store.ts';
import { LiveThread } from './live-thread.ts';
import type { Buffers, Home } from './setup.ts';
import type { EarlyFindings, Tested, TestService } from './test-service.ts';
import type { TextChange } from './text-change.ts';
import type { TextService } from './text-service.ts';
import { Turns } from './turns.ts';
import type { Wear } from './wear.ts';

/** In milliseconds. */
const PAUSE_BEFORE = {
  /** A request that comes with the keystroke, as for completion, goes first. */
  lint: 2,
  tests: 120,
  coverage: 400,
};
/** The failures of the last run are shown for so long into the next, so that they do not blink. */
const GRACE_MILLISECONDS = 1000;

export interface ProjectListener {
  /** Its findings may have changed. */
  onFindings(): void;
  /** Its `tally` or `isRunning` may have changed. */
  onStatus(): void;
  /** Some file that it has read is no longer as it was. */
  onDiskChange(): void;
}

/** One project in the editor. After each change it lints, runs the tests and measures coverage, until the next cancels that. */
export class LiveProject {
  readonly findings = new FindingStore();
  /** True from a change until its tests have run. */
  isRunning = true;
  private readonly text = new LiveThread<TextService, 'disk-changed'>(new URL('./text-worker.js', import.meta.url));
  private readonly tests = new LiveThread<TestService, EarlyFindings>(new URL('./test-worker.js', import.meta.url));
  private readonly changes = new Turns();
  private readonly commands = new Turns();
  private tested = NO_TESTS;
  private buffers: Buffers = { texts: new Map(), open: [], others: [] };
  private diskChanges = 0;
  private isClosed = false;

  constructor(
    readonly home: Home,
    private readonly listener: ProjectListener,
    private readonly wear: Wear,
  ) {
    this.text.onNews = () => listener.onDiskChange();
  }

  get tally(): Tally {
    return { ...this.tested, errors: this.tested.errors + this.findings.shortfalls };
  }

  /** To be called ahead of the `update` that brings the new text. */
  follow(path: string, change: TextChange): void {
    this.wear.edits++;
    this.findings.follow(path, change);
    this.commands.next();
    this.tests.outdate();
  }

  update(buffers: Buffers, { hasDiskChanged = false } = {}): void {
    const wasOpen = this.buffers.texts;
    this.findings.forgetUnused((path) => !buffers.texts.has(path) && (hasDiskChanged || wasOpen.has(path)));
    this.buffers = buffers;
    if (hasDiskChanged) this.diskChanges++;
    const { home, diskChanges, changes, commands } = this;
    const setup = { ...home, ...buffers, diskChanges, changes: changes.cell, commands: commands.cell };
    this.text.outdate();
    for (const thread of [this.text, this.tests]) thread.setUp(setup);
    this.restart();
  }

  /** Asks about the text as it is now. */
  async ask<Name extends keyof TextService>(
    method: Name,
    ...args: Parameters<TextService[Name]>
  ): Promise<Awaited<ReturnType<TextService[Name]>>> {
    try {
      return await this.text.call(method, ...args);
    } catch (error) {
      // The thread has died, and its watch of the disk with it.
      if (asRefusal(error).problems[0].code === 'internal') this.restart();
      throw error;
    }
  }

  /** Does what the user asked for, ahead of the other work. Throws `Refusal`, as when an edit or another command cancels it. */
  async command<Result>(
    work: (tests: Pick<typeof this.tests, 'call'>, turn: number) => Promise<Result | undefined>,
  ): Promise<Result> {
    const done = work(this.tests, this.commands.next());
    this.restart();
    const result = await done;
    if (result === undefined) throw refusal('interrupted', 'That was cancelled, by an edit or by a later command.');
    return result;
  }

  close(): void {
    this.isClosed = true;
    this.changes.next();
    this.commands.next();
    for (const thread of [this.text, this.tests]) thread.retire();
  }

  private restart(): void {
    if (this.isClosed) return;
    const turn = this.changes.next();
    this.isRunning = true;
    this.listener.onStatus();
    this.work(turn).catch((error: Error) => {
      if (!this.changes.isOver(turn)) this.fail(error.message);
    });
  }

  private async work(turn: number): Promise<void> {
    const goesOnAfter = async (pause: number): Promise<boolean> => {
      if (!this.changes.isOver(turn)) await sleep(pause);
      return !this.changes.isOver(turn);
    };
    if (!(await goesOnAfter(PAUSE_BEFORE.lint))) return;
    const linted = await this.text.call('lint', turn).catch((error) => {
      if (!this.changes.isOver(turn)) this.findings.set('lint', []);
      throw error;
    });
    if (linted === undefined || this.changes.isOver(turn)) return;
    const { suites, isBroken } = linted;
    this.show('lint', linted.findings);

    if (!(await goesOnAfter(PAUSE_BEFORE.tests))) return;
    const tested = suites.length === 0 ? undefined : await this.runTests(turn, suites);
    if (this.changes.isOver(turn)) return;
    const tally = tested?.tally ?? NO_TESTS;
    this.tested = { ...tally, errors: Math.max(tally.errors, Number(isBroken)) };
    this.isRunning = false;
    this.show('tests', tested?.findings ?? []);

    if (!(await goesOnAfter(PAUSE_BEFORE.coverage))) return;
    const isCounted = tested?.isWhole && !isBroken;
    const covered = isCounted ? await this.tests.call('cover', turn, suites) : undefined;
    if (this.changes.isOver(turn)) return;
    this.findings.setUnused(covered?.unused ?? []);
    this.show('coverage', covered?.shortfalls ?? []);
    this.renewThreadsIfDue();
  }

  /** A run that takes long shows what it has found so far, and nothing from before. */
  private async runTests(turn: number, suites: readonly string[]): Promise<Tested | undefined> {
    const found: Finding[] = [];
    this.tests.onNews = (early) => early.turn === turn && found.push(...early.findings);
    const timer = setInterval(() => {
      if (this.changes.isOver(turn)) return;
      this.show('tests', found);
    }, GRACE_MILLISECONDS);
    const started = Date.now();
    const tested = await this.tests.call('run', turn, suites).finally(() => clearInterval(timer));
    if (tested && !this.changes.isOver(turn)) await this.text.call('watch', tested.read, started);
    return tested;
  }

  private show(stage: Stage, findings: readonly Finding[]): void {
    this.findings.set(stage, findings);
    this.listener.onFindings();
    this.listener.onStatus();
  }

  private renewThreadsIfDue(): void {
    if (this.text.backlog + this.tests.backlog > 0 || !this.wear.isDue()) return;
    for (const thread of [this.text, this.tests]) void thread.close();
    this.restart();
  }

  /** What was found before can no longer be trusted. The next change tries again. */
  private fail(reason: string): void {
    const path = this.buffers.open.at(0) ?? join(this.home.folder, PROJECT_FILE);
    const message = `km-test could not finish checking this project. ${reason}`;
    const spot = { path, line: 1, column: 1, endLine: 1, endColumn: 1 };
    this.findings.set('coverage', []);
    this.findings.setUnused([]);
    this.tested = { ...NO_TESTS, errors: 1 };
    this.isRunning = false;
    this.show('tests', [{ ...spot, severity: 'error', code: 'internal', message }]);
  }
}
