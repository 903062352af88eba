import { messageWithFix } from '../report/wording.ts';
import type { Expansion } from '../run/expand-paths.ts';
import { expandKb, missingKb } from '../run/kb-files.ts';
import { UsageError } from './command.ts';

/** The files of a KB that is named on the command line. */
export function findKb(patterns: readonly string[]): Expansion {
  const cwd = process.cwd();
  const found = expandKb(patterns, cwd);
  const complaints = found.missing.map((pattern) => messageWithFix(missingKb(pattern, cwd)));
  if (complaints.length > 0) throw new UsageError(complaints.join('\n'));
  return found;
}
