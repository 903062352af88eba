import { counted } from '../../common/counted.ts';
import type { RunOptions } from '../../features/run/options.ts';
import { Sessions } from '../../features/run/sessions/sessions.ts';
import { FileWatcher, type Inputs } from '../../features/watch/file-watcher.ts';
import { runInputs } from '../../features/watch/run-inputs.ts';
import { displayPath } from '../../kb/disk/files.ts';
import type { Output } from '../../report/output.ts';
import { printable } from '../../report/terminal.ts';
import { streamOutput } from '../reporters.ts';
import { type Reporting, runAndReport } from './run-and-report.ts';

/** Goes on until a signal ends the process. */
export function watchAndReport(paths: readonly string[], options: RunOptions, reporting: Reporting): Promise<never> {
  const stderr = streamOutput(process.stderr);
  const sessions = new Sessions({ staysWarm: true });
  return repeatOnChange(
    () => runInputs(paths, options, process.cwd()),
    async () => {
      const { dependencies, summary } = await runAndReport(paths, { ...options, sessions }, reporting);
      const { reused = 0, tests, skipped } = summary;
      const note = `Ran ${counted(tests - skipped - reused, 'test')}, and reused ${reused} that no change has touched.`;
      stderr.write(`${stderr.style.dim(note)}\n`);
      return Object.values(dependencies).flat();
    },
  );
}

/** Runs a job, and again whenever its inputs change. The job gives any further paths that it has looked at. */
export async function repeatOnChange(
  findInputs: () => Promise<Inputs>,
  job: () => Promise<readonly string[]>,
): Promise<never> {
  const stderr = streamOutput(process.stderr);
  const watcher = new FileWatcher(findInputs);
  await watcher.mark();
  for (;;) {
    const started = Date.now();
    watcher.add(await job(), started);
    await awaitSave(watcher, stderr, process.cwd());
  }
}

/** Says that it is watching, and then what has changed. */
async function awaitSave(watcher: FileWatcher, stderr: Output, cwd: string): Promise<void> {
  stderr.write(`\n${stderr.style.dim('Watching for changes. Ctrl-C ends it.')}\n`);
  const [first, ...rest] = await watcher.nextChange();
  const name = first === undefined ? 'which files are read' : printable(displayPath(first, cwd));
  const others = rest.length > 0 ? ` and ${counted(rest.length, 'other')}` : '';
  stderr.write(`\n${stderr.style.bold(`Changed: ${name}${others}`)}\n`);
}
