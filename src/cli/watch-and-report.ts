import { counted } from '../common/counted.ts';
import { displayPath } from '../kb/disk/files.ts';
import { printable } from '../report/terminal.ts';
import type { RunOptions } from '../run/options.ts';
import { SuiteWatcher } from '../watch/suite-watcher.ts';
import { streamOutput } from './reporters.ts';
import { type Reporting, runAndReport, wantsCoverage } from './run-and-report.ts';

/** Goes on until a signal ends the process. */
export async function watchAndReport(
  paths: readonly string[],
  options: RunOptions,
  reporting: Reporting,
): Promise<never> {
  const cwd = process.cwd();
  const stderr = streamOutput(process.stderr);
  const watcher = new SuiteWatcher(paths, cwd);
  // These mean something else for a part of the suites than for all of them.
  const needsAll = options.grep !== undefined || options.shard !== undefined || wantsCoverage(options, reporting);

  for (let chosen = paths; ; ) {
    const started = Date.now();
    const { dependencies } = await runAndReport(chosen, options, reporting);
    watcher.record(dependencies, started);
    stderr.write(`\n${stderr.style.dim('Watching for changes. Ctrl-C ends it.')}\n`);

    const { changed, suites } = await watcher.nextChange();
    const others = changed.length > 1 ? ` and ${counted(changed.length - 1, 'other')}` : '';
    stderr.write(`\n${stderr.style.bold(`Changed: ${printable(displayPath(changed[0], cwd))}${others}`)}\n`);
    chosen = needsAll || suites.length === 0 ? paths : suites;
  }
}
