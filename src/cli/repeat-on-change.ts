import { counted } from '../common/text.ts';
import { FileWatcher, type Watched } from '../features/watch/index.ts';
import { displayPath } from '../kb/disk/files.ts';
import { printable } from '../report/terminal.ts';
import { streamOutput } from './standard-streams.ts';

/**
 * Runs a job, and again whenever its inputs change, until a signal ends the process.
 * The job gives any further paths that it has looked at.
 */
export async function repeatOnChange(findInputs: () => Watched, job: () => Promise<readonly string[]>): Promise<never> {
  const stderr = streamOutput(process.stderr);
  const watcher = new FileWatcher(findInputs);
  watcher.mark();
  for (;;) {
    const started = Date.now();
    watcher.add(await job(), started);
    stderr.write(`\n${stderr.style.dim('Watching for changes. Ctrl-C ends it.')}\n`);
    const [first, ...rest] = await watcher.nextChange();
    const name = first === undefined ? 'which files are read' : printable(displayPath(first, process.cwd()));
    const others = rest.length > 0 ? ` and ${counted(rest.length, 'other')}` : '';
    stderr.write(`\n${stderr.style.bold(`Changed: ${name}${others}`)}\n`);
  }
}
