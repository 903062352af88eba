import { printable } from '../report/terminal.ts';
import { clip } from '../report/wording.ts';

const REDRAW_MILLISECONDS = 100;

let shown = '';
let shownAt = 0;

/**
 * Shows one line on standard error, if that is a terminal, until the next output.
 * The first call draws at once, since work on this thread gives no timer a chance to.
 */
export function showProgress(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return;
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
