import { counted } from '../../common/text.ts';
import { type RunOptions, Sessions, type TestResult } from '../../features/run/index.ts';
import { type FileWatcher, runInputs, type Watched } from '../../features/watch/index.ts';
import { type Reporting, runAndReport } from '../run-and-report.ts';
import { streamOutput } from '../standard-streams.ts';
import type { UpdatePrompt } from '../update-prompt.ts';
import type { Keyboard } from './keyboard.ts';
import { hasKeys, type WatchJob, type WatchKey } from './repeat-on-change.ts';
import { TestFilter } from './test-filter.ts';

/** What `km-test --watch` repeats. Its keys are Vitest's. */
export class WatchedTests implements WatchJob {
  readonly keys: readonly WatchKey[] = [
    { names: ['a', 'Enter'], does: 'Run all the tests, with no filter', press: () => this.all() },
    { names: ['r'], does: 'Run the same tests again', press: () => this.afresh('Running again') },
    { names: ['f'], does: 'Run only the tests that failed', press: () => this.onlyFailed() },
    { names: ['t'], does: 'Filter by test name', press: (keyboard) => this.ask(keyboard, 'Test name', 'byName') },
    { names: ['p'], does: 'Filter by file name', press: (keyboard) => this.ask(keyboard, 'File name', 'byFile') },
    { names: ['u'], does: 'Update the answers of the tests that are run', press: () => this.update() },
  ];
  private readonly stderr = streamOutput(process.stderr);
  private readonly sessions = new Sessions({ staysWarm: true });
  private readonly filter: TestFilter;
  private failed: readonly TestResult[] = [];
  private isUpdateDue = false;

  constructor(
    paths: readonly string[],
    options: RunOptions,
    private readonly reporting: Reporting,
    private readonly prompt?: UpdatePrompt,
  ) {
    this.filter = new TestFilter(paths, options);
  }

  inputs(): Watched {
    return runInputs(this.filter.paths, this.filter.options, process.cwd());
  }

  async run(watcher: FileWatcher): ReturnType<WatchJob['run']> {
    const { paths, options, description } = this.filter;
    // Other settings would cost the warm sessions their KBs.
    const once = this.isUpdateDue && !options.update ? { update: true, sessions: new Sessions() } : undefined;
    this.isUpdateDue = false;
    // The report already stands for the spec as it was written, and another would push it out of sight.
    const onWrite = hasKeys() ? (path: string) => watcher.accept(path) : undefined;
    const { dependencies, summary, tests, exitCode } = await runAndReport(
      paths,
      { ...options, sessions: this.sessions, onWrite, ...once },
      { ...this.reporting, isFiltered: hasKeys() && description !== undefined },
    );
    // A key between two runs must not be taken for the answer to a later question.
    if (hasKeys()) this.prompt?.close();
    this.failed = tests.filter(({ status }) => status === 'failed');
    const { reused = 0, skipped } = summary;
    const ran = counted(tests.length - skipped - reused, 'test');
    this.stderr.write(`${this.stderr.style.dim(`Ran ${ran}, and reused ${reused} that no change has touched.`)}\n`);
    return { dependencies: Object.values(dependencies).flat(), exitCode };
  }

  notice(): string | undefined {
    const { description } = this.filter;
    return description && `Filter: ${description}. Press a to run all the tests.`;
  }

  private afresh(heading: string): string {
    this.sessions.forgetResults();
    return heading;
  }

  private all(): string {
    this.filter.clear();
    return this.afresh('Running all the tests');
  }

  private onlyFailed(): string | undefined {
    if (this.failed.length === 0) {
      this.stderr.write('\nNo test failed in the last run.\n');
      return undefined;
    }
    this.filter.toFailed(this.failed);
    return 'Running the tests that failed';
  }

  private async ask(keyboard: Keyboard, subject: string, setter: 'byName' | 'byFile'): Promise<string | undefined> {
    const text = await keyboard.ask(`${subject} has (empty for any, Esc to cancel): `);
    if (text === undefined) return undefined;
    this.filter[setter](text.trim());
    return this.afresh(this.filter.description ? 'Running the filtered tests' : 'Running all the tests');
  }

  private update(): string {
    this.isUpdateDue = true;
    return 'Updating the answers';
  }
}
