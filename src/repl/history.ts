import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

const historyFile = (): string => join(homedir(), '.km-test-history');

/** The lines of earlier sessions, the newest first. */
export function readHistory(): string[] {
  try {
    return readFileSync(historyFile(), 'utf8').split('\n').filter(Boolean);
  } catch {
    return [];
  }
}

export function writeHistory(lines: readonly string[]): void {
  try {
    writeFileSync(historyFile(), `${lines.join('\n')}\n`, { mode: 0o600 });
  } catch {
    // The prompt works as well under a home folder that is read-only.
  }
}
