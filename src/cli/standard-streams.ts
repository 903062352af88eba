import { clip } from '../common/text.ts';
import type { Problem } from '../km/index.ts';
import { type Output, writeBlocks } from '../report/output.ts';
import { prettyProblems } from '../report/problem-text.ts';
import { coloured, plain, printable, type Style } from '../report/terminal.ts';

/** What a shell reports for a program that SIGPIPE ended. */
const PIPE_CLOSED = 141;

/** Ends the process quietly when its reader goes away, as `head` does. */
export function endWhenPipeCloses(): void {
  process.stdout.on('error', onWriteError);
  process.stderr.on('error', onWriteError);
}

function onWriteError(error: NodeJS.ErrnoException): never {
  if (error.code === 'EPIPE') process.exit(process.exitCode ?? PIPE_CLOSED);
  process.stderr.write(`km-test: cannot write its output: ${error.message}\n`);
  process.exit(2);
}

export function write(stream: NodeJS.WriteStream, text: string): void {
  clearProgress();
  stream.write(text);
  // The error event waits for the event loop, which a long run may not reach for a while.
  if (stream.errored) onWriteError(stream.errored);
}

/** Spares Node the time to take its heap apart. What a slow reader has not taken yet would be cut off. */
export function exitIfAllIsWritten(): void {
  if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
}

export function streamOutput(stream: NodeJS.WriteStream): Output {
  return { write: (text) => write(stream, text), style: styleOf(stream) };
}

/** Writes the problems for a person to read, and then the `closing` lines. */
export function showProblems(
  problems: readonly Problem[],
  closing: string[] = [],
  stream: NodeJS.WriteStream = process.stderr,
): void {
  writeBlocks(streamOutput(stream), [...prettyProblems(problems, styleOf(stream)), closing]);
}

function styleOf(stream: NodeJS.WriteStream): Style {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return plain;
  const wanted = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : stream.isTTY && TERM !== 'dumb';
  return wanted ? coloured : plain;
}

const REDRAW_MILLISECONDS = 100;

let shown = '';
let shownAt = 0;

export function canRedraw(): boolean {
  return process.stderr.isTTY && process.env.TERM !== 'dumb';
}

/**
 * Shows one line on standard error, if that is a terminal, until the next output.
 * The first call draws at once, since work on this thread gives no timer a chance to.
 */
export function showProgress(text: string): void {
  const { stderr } = process;
  if (!canRedraw()) return;
  if (shown && performance.now() - shownAt < REDRAW_MILLISECONDS) return;
  const line = clip(printable(text), (stderr.columns || 80) - 1);
  stderr.write(`\r${line.padEnd(shown.length)}`);
  shown = line;
  shownAt = performance.now();
}

export function clearProgress(): void {
  if (shown) process.stderr.write(`\r${' '.repeat(shown.length)}\r`);
  shown = '';
}
