import { expandKb, missingKb } from '../kb/paths/expand-kb.ts';
import type { Expansion } from '../kb/paths/expand-paths.ts';
import { messageWithFix } from '../report/wording.ts';
import { UsageError } from './command.ts';

/** The files of a KB that is named on the command line. */
export function findKb(patterns: readonly string[]): Expansion {
  const cwd = process.cwd();
  const found = expandKb(patterns, cwd);
  const complaints = found.missing.map((pattern) => messageWithFix(missingKb(pattern, cwd)));
  if (complaints.length > 0) throw new UsageError(complaints.join('\n'));
  return found;
}
