import { unmatched } from '../../common/collections.ts';
import type { Problem } from '../../km/index.ts';

/** The problems that the base does not have. One that has only moved, or names other line numbers, is not new. */
export function newProblems(before: readonly Problem[], after: readonly Problem[]): Problem[] {
  const wording = ({ code, message }: Problem): string => `${code} ${message.replace(/\d+/g, '0')}`;
  // Where a mistake is made again, the copy that stands as it stood is the old one.
  const setting = (problem: Problem): string => `${wording(problem)} ${problem.file} ${problem.excerpt?.text}`;
  return unmatched(unmatched(after, before, setting), unmatched(before, after, setting), wording);
}
