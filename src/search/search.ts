import type { SlotTypes } from '../index/index.ts';
import { isLimit } from '../km/index.ts';
import { searchCases } from './case-search.ts';
import type { Case } from './cases/case.ts';
import { ValidityWatch } from './cases/validity.ts';
import type { Presented } from './finish.ts';
import { searchLocally } from './local/local-search.ts';
import { PairRunner, type Sides, type Witness } from './pair-runner.ts';
import type { Approach, Target } from './target.ts';
import { TargetCoverage } from './target-coverage.ts';

export interface SearchOptions {
  /** For all scenarios together, in both versions. */
  readonly maxSteps: number;
  readonly maxScenarios: number;
  /** The steps may run out in the middle of a scenario, and no one form may take more than all of them. */
  readonly isHurried?: boolean;
  /** The versions differ in other edits too, so a witness counts for this one only if it evaluates the edited part. */
  readonly hasRivals?: boolean;
  /** Scenarios that are known to reach the edit, such as those of tests. */
  readonly approaches?: readonly Approach[];
  /** Valid cases that are known to evaluate the edited rule, or one that reads it. */
  readonly cases?: readonly Case[];
  /** An answer that becomes a runaway, or was one, is a difference if so many steps do not end it. Default: it is none. */
  readonly runawaySteps?: number;
  /** Says whether a difference is one to report. Default: each is. */
  readonly counts?: (witness: Witness) => boolean;
}

export interface SearchResult extends Presented {
  /** The witness may be another edit's: it does not evaluate the edited part. */
  readonly isDoubtful?: boolean;
  /** How many scenarios were tried, and how many of them evaluated the edited part. */
  readonly tried: number;
  readonly reached: number;
  /** Why the edited part was not evaluated, or not all of it, as a sentence. */
  readonly obstacle?: string;
}

/** Far more than an honest scenario takes. */
const STEPS_PER_FORM = 30_000;
const BEST = 4;

/**
 * Looks for a scenario on which two versions answer differently because of one edit. Valid cases come first. Where types
 * do not tell all about the edit, a local search goes on from its text. Both are seeded and bounded by steps, so the
 * result is the same every time.
 */
export function search(sides: Sides, target: Target, types: SlotTypes, options: SearchOptions): SearchResult {
  const { isHurried, maxSteps, runawaySteps } = options;
  const stepsPerForm = isHurried ? Math.min(STEPS_PER_FORM, maxSteps) : STEPS_PER_FORM;
  const running = { stepsPerForm, countsRunaways: runawaySteps !== undefined };
  const coverage = new TargetCoverage(target.hunks);
  const typed = searchCases(sides, target, types, coverage, { ...options, ...running });
  const isSettled = typed.witness
    ? typed.isDecisive || meritOf(typed) === BEST
    : typed.isDecisive && coverage.isComplete;
  // Tests may know a way to a branch that no valid case took.
  const approaches = isSettled ? [] : [...(typed.isDecisive ? [] : target.approaches), ...(options.approaches ?? [])];
  // Once whole cases have come to the edit, a difference for want of an input is none.
  const watches = coverage.isTouched ? ([new ValidityWatch(), new ValidityWatch()] as const) : undefined;
  const counts = (witness: Witness): boolean =>
    !watches?.some((watch) => watch.lacksInput(types)) && (options.counts?.(witness) ?? true);
  const runner = new PairRunner(sides, { ...running, observers: watches });
  const local = searchLocally(runner, { ...target, approaches }, types, coverage, { ...options, counts });
  const { witness, subject, isDoubtful } = meritOf(local) > meritOf(typed) ? local : typed;

  // The search gives one form few steps. A runaway must also outlast all that a question may have.
  const isRunaway = witness && [witness.before, witness.after].some(({ error }) => isLimit(error));
  const patient = new PairRunner(sides, { ...running, stepsPerForm: runawaySteps ?? stepsPerForm });
  const hasNoWay = target.approaches.length + (options.approaches?.length ?? 0) === 0;
  return {
    witness: isRunaway ? patient.run(witness) : witness,
    subject,
    isDoubtful,
    tried: typed.tried + local.tried,
    reached: coverage.reached,
    obstacle: (hasNoWay ? target.obstacle : undefined) ?? coverage.obstacle({ ranOut: local.ranOut }),
  };
}

/** A witness of this very edit counts for most, and then one with no error. */
function meritOf({ witness, isDoubtful }: Pick<SearchResult, 'witness' | 'isDoubtful'>): number {
  if (witness === undefined) return 0;
  return BEST - (isDoubtful ? 2 : 0) - (witness.before.error || witness.after.error ? 1 : 0);
}
