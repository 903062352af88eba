import { messageWithFix } from '../report/wording.ts';
import type { Expansion } from '../run/expand-paths.ts';
import { expandKb, missingKb } from '../run/kb-files.ts';
import { UsageError } from './command.ts';

/** The files of a KB that is named on the command line. */
export function findKb(patterns: readonly string[]): Expansion {
  const found = expandKb(patterns, process.cwd());
  if (found.missing.length > 0) throw new UsageError(found.missing.map(missingKb).map(messageWithFix).join('\n'));
  return found;
}
