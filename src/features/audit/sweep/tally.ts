import { errorName } from '../../../compare/index.ts';
import { isLimit, type Problem } from '../../../km/index.ts';

/** What came of some questions. */
export interface Tally {
  probes: number;
  /** Those among them that were not asked, as the KB's text shows that they cannot meet an edit. */
  outOfReach: number;
  runaway: number;
  /** The error of each question that had one in both versions. */
  readonly unchecked: string[];
}

export function newTally(): Tally {
  return { probes: 0, outOfReach: 0, runaway: 0, unchecked: [] };
}

/** Adds one question, with the error that it had in each version. */
export function countAsked(tally: Tally, before: Problem | undefined, after: Problem | undefined): void {
  tally.probes++;
  if (isLimit(before) || isLimit(after)) tally.runaway++;
  if (before && after) tally.unchecked.push(errorName(after));
}

export function countLeftOut(tally: Tally, count: number): void {
  tally.probes += count;
  tally.outOfReach += count;
}
