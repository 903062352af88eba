import { printable } from '../report/terminal.ts';
import { canRedraw, clearProgress, showProgress, write } from './standard-streams.ts';

const LOG_SECONDS = 10;

export interface Progress {
  update(text: string): void;
  end(): void;
}

/**
 * Says on standard error how far long work has come: in a line that is redrawn on a terminal, and in a log with a new
 * line every few seconds, so none for short work. The work must leave this thread free.
 */
export function startProgress(first: string): Progress {
  if (!canRedraw()) return logProgress(first, (line) => write(process.stderr, line));
  showProgress(first);
  return { update: showProgress, end: clearProgress };
}

export function logProgress(first: string, writeLine: (line: string) => void): Progress {
  let latest = first;
  let seconds = 0;
  const timer = setInterval(() => {
    seconds += LOG_SECONDS;
    writeLine(`km-test: after ${seconds} s: ${printable(latest)}\n`);
  }, LOG_SECONDS * 1000);
  return {
    update(text) {
      latest = text;
    },
    end: () => clearInterval(timer),
  };
}
