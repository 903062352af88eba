import { counted } from '../../common/counted.ts';
import { displayPath } from '../../kb/disk/files.ts';
import { readProject } from '../../project/read-project.ts';
import type { Output } from '../../report/output.ts';
import { printable } from '../../report/terminal.ts';
import { findSuites } from '../../run/find-suites.ts';
import type { RunOptions } from '../../run/options.ts';
import { Sessions } from '../../run/sessions/sessions.ts';
import { FileWatcher } from '../../watch/file-watcher.ts';
import { streamOutput } from '../reporters.ts';
import { type Reporting, runAndReport } from './run-and-report.ts';

/** Goes on until a signal ends the process. */
export async function watchAndReport(
  paths: readonly string[],
  options: RunOptions,
  reporting: Reporting,
): Promise<never> {
  const cwd = process.cwd();
  const stderr = streamOutput(process.stderr);
  const watcher = new FileWatcher(async () => findSuites(paths, cwd, await readProject(cwd)).files);
  const sessions = new Sessions({ staysWarm: true });

  for (;;) {
    const started = Date.now();
    const { dependencies, summary } = await runAndReport(paths, { ...options, sessions }, reporting);
    watcher.add(Object.values(dependencies).flat(), started);
    const { reused = 0, tests, skipped } = summary;
    const note = `Ran ${counted(tests - skipped - reused, 'test')}, and reused ${reused} that no change has touched.`;
    stderr.write(`${stderr.style.dim(note)}\n`);
    await awaitSave(watcher, stderr, cwd);
  }
}

/** Says that it is watching, and then what has changed. */
export async function awaitSave(watcher: FileWatcher, stderr: Output, cwd: string): Promise<void> {
  stderr.write(`\n${stderr.style.dim('Watching for changes. Ctrl-C ends it.')}\n`);
  const changed = await watcher.nextChange();
  const others = changed.length > 1 ? ` and ${counted(changed.length - 1, 'other')}` : '';
  stderr.write(`\n${stderr.style.bold(`Changed: ${printable(displayPath(changed[0], cwd))}${others}`)}\n`);
}
