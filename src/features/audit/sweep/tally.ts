import { errorName } from '../../../compare/index.ts';
import { isLimit, type Problem } from '../../../km/index.ts';
import type { Probe } from './probe.ts';

/** A probe that had an error in both versions, as plain data. The error is the new version's. */
export interface FailedProbe extends Pick<Problem, 'code'> {
  readonly frame: string;
  readonly slot: string;
  readonly onInstance: boolean;
  /** By its name in an answer. */
  readonly error: string;
}

/** What came of some questions. */
export interface Tally {
  probes: number;
  /** Those among them that were not asked, as the KB's text shows that they cannot meet an edit. */
  outOfReach: number;
  runaway: number;
  readonly unchecked: FailedProbe[];
}

export function newTally(): Tally {
  return { probes: 0, outOfReach: 0, runaway: 0, unchecked: [] };
}

/** Adds one question, with the error that it had in each version. */
export function countAsked(tally: Tally, probe: Probe, before: Problem | undefined, after: Problem | undefined): void {
  tally.probes++;
  if (isLimit(before) || isLimit(after)) tally.runaway++;
  if (!before || !after) return;
  const { frame, slot, onInstance } = probe;
  tally.unchecked.push({ frame: frame.name, slot: slot.name, onInstance, code: after.code, error: errorName(after) });
}

export function countLeftOut(tally: Tally, count: number): void {
  tally.probes += count;
  tally.outOfReach += count;
}
