import { counted } from '../../common/text.ts';
import { FileWatcher, type Watched } from '../../features/watch/index.ts';
import { displayPath } from '../../kb/disk/files.ts';
import { padCells } from '../../report/table.ts';
import { printable } from '../../report/terminal.ts';
import type { ExitStatus } from '../command.ts';
import { streamOutput } from '../standard-streams.ts';
import { END_OF_INPUT, Keyboard } from './keyboard.ts';

export interface WatchKey {
  /** Letters, or `Enter`. */
  readonly names: readonly string[];
  /** For the help. */
  readonly does: string;
  /** Gives the heading of the run that is to follow, or undefined if none is. */
  press(keyboard: Keyboard): string | undefined | Promise<string | undefined>;
}

export interface WatchJob {
  inputs(): Watched;
  /** `dependencies` are any further paths that it has looked at. */
  run(watcher: FileWatcher): Promise<{ readonly dependencies: readonly string[]; readonly exitCode: ExitStatus }>;
  /** Beside `h` and `q`. */
  readonly keys: readonly WatchKey[];
  /** What to keep in sight below each report, at a terminal. */
  notice?(): string | undefined;
}

export function hasKeys(): boolean {
  return process.stdin.isTTY === true;
}

/** Runs a job, and again whenever its inputs change or a key asks for it. After `q`, gives the status of the last run. */
export async function repeatOnChange(job: WatchJob): Promise<ExitStatus> {
  const stderr = streamOutput(process.stderr);
  const { style } = stderr;
  const keyboard = hasKeys() ? new Keyboard() : undefined;
  const watcher = new FileWatcher(() => job.inputs());
  watcher.mark();
  for (;;) {
    const started = Date.now();
    const { dependencies, exitCode } = await job.run(watcher);
    watcher.add(dependencies, started);
    if (keyboard === undefined) stderr.write(`\n${style.dim('Watching for changes. Ctrl-C ends it.')}\n`);
    const heading = keyboard
      ? await keyboard.listening(() => nextAtTerminal(job, watcher, keyboard))
      : changeHeading(await watcher.nextChange());
    if (heading === undefined) return exitCode;
    stderr.write(`\n${style.bold(printable(heading))}\n`);
  }
}

/** Waits for a reason to run again, and gives it. Undefined to quit. */
async function nextAtTerminal(job: WatchJob, watcher: FileWatcher, keyboard: Keyboard): Promise<string | undefined> {
  const stderr = streamOutput(process.stderr);
  const { style } = stderr;
  const showStatus = (): void => {
    const notice = job.notice?.();
    const lines = [notice && style.bold(style.yellow(printable(notice))), style.dim(WATCHING)];
    stderr.write(`\n${lines.filter(Boolean).join('\n')}\n`);
  };
  showStatus();
  for (;;) {
    const changed = await watcher.nextChange(keyboard.pressed);
    if (changed.length > 0 || !keyboard.pressed.aborted) return changeHeading(changed);
    const { sequence = '' } = await keyboard.next();
    const name = sequence === '\r' || sequence === '\n' ? 'Enter' : sequence;
    if (name === 'q' || name === END_OF_INPUT) return undefined;
    const key = job.keys.find(({ names }) => names.includes(name));
    const heading = await key?.press(keyboard);
    if (heading !== undefined) {
      watcher.mark();
      return heading;
    }
    if (name === 'h') stderr.write(`\n${helpLines(job.keys).join('\n')}\n`);
    if (name === 'h' || key) showStatus();
  }
}

const WATCHING = 'Watching for changes. Press h for help, q to quit.';

function helpLines(keys: readonly WatchKey[]): string[] {
  const rows = [...keys.map(({ names, does }) => [names.join(', '), does]), ['h', 'Show this help'], ['q', 'Quit']];
  return padCells(rows).map(([names, does]) => `  ${names}  ${does}`.trimEnd());
}

function changeHeading([first, ...rest]: readonly string[]): string {
  const name = first === undefined ? 'which files are read' : displayPath(first, process.cwd());
  return `Changed: ${name}${rest.length > 0 ? ` and ${counted(rest.length, 'other')}` : ''}`;
}
