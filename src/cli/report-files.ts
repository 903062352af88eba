import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { unfinishedPage } from '../report/html/unfinished.ts';
import type { Output } from '../report/output.ts';
import { plain } from '../report/terminal.ts';
import { UsageError } from './command.ts';

/** The absolute paths of the pages that have been opened, and not yet written. */
const unfinished = new Set<string>();

/** Makes the file at once, so that a bad name is found before the work and no old report outlives a failed run. */
export function fileOutput(file: string, text = ''): Output {
  writing(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  });
  return { write: (more) => writing(file, () => appendFileSync(file, more)), style: plain };
}

/** For a page, which is written whole. Until then the file says that there is none, however the process ends. */
export function pageOutput(file: string): Output {
  fileOutput(file, unfinishedPage());
  unfinished.add(resolve(file));
  const write = (page: string): void => {
    unfinished.delete(resolve(file));
    fileOutput(file, page);
  };
  return { write, style: plain };
}

/** Has each page that will now not be written say why. */
export function abandonPages(complaint: string): void {
  for (const path of unfinished) {
    try {
      writeFileSync(path, unfinishedPage(complaint));
    } catch {
      // The complaint is on standard error too, and may be about this very file.
    }
  }
  unfinished.clear();
}

function writing(file: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new UsageError(`Cannot write ${file}: ${(error as Error).message}`);
  }
}
