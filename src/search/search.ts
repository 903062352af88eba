import type { SlotTypes } from '../index/index.ts';
import { isLimit, W } from '../km/index.ts';
import { TargetRegion } from './branch-trace.ts';
import { explore } from './cases/explore.ts';
import { CaseGenerator } from './cases/generator.ts';
import { DifferenceOracle } from './difference-oracle.ts';
import { type Presented, present } from './finish.ts';
import { searchLocally } from './local/local-search.ts';
import { PairRunner, type Sides, type Witness } from './pair-runner.ts';
import { Random } from './random.ts';
import { SUBJECT, scriptOf } from './scenario.ts';
import type { Approach, Target } from './target.ts';
import { TargetCoverage } from './target-coverage.ts';
import { focusOf } from './targets/goals.ts';

export interface SearchOptions {
  /** For all scenarios together, in both versions. Valid cases are larger, and get `CASE_STEPS` times as many. */
  readonly maxSteps: number;
  readonly maxScenarios: number;
  /** The steps may run out in the middle of a scenario, and no one form may take more than all of them. */
  readonly isHurried?: boolean;
  /** The versions differ in other edits too, so a witness counts for this one only if it evaluates the edited part. */
  readonly hasRivals?: boolean;
  /** Scenarios that are known to reach the edit, such as those of tests. */
  readonly approaches?: readonly Approach[];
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
const CASE_STEPS = 10;
/** Of the budget, for valid cases that can only ask what reads the edit. */
const SHARE_OF_READERS = 0.3;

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
  const isShown = typed.witness && (typed.isDecisive || (!hasError(typed.witness) && !typed.isDoubtful));
  const isSettled = isShown ?? (typed.isDecisive && coverage.isComplete);
  const approaches = isSettled ? [] : [...(typed.isDecisive ? [] : target.approaches), ...(options.approaches ?? [])];
  const runner = new PairRunner(sides, running);
  const local = searchLocally(runner, { ...target, approaches }, types, coverage, options);
  const isLocalBetter =
    local.witness && (!typed.witness || (!local.isDoubtful && (typed.isDoubtful || !hasError(local.witness))));
  const { witness, subject, isDoubtful } = isLocalBetter ? local : typed;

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

function hasError({ before, after }: Witness): boolean {
  return before.error !== undefined || after.error !== undefined;
}

interface CaseSearch extends Presented, Pick<SearchResult, 'tried' | 'isDoubtful'> {
  /** Valid cases came to the edit, and types tell all about it. No other scenario is then worth trying. */
  readonly isDecisive: boolean;
}

function searchCases(
  sides: Sides,
  target: Target,
  types: SlotTypes,
  coverage: TargetCoverage,
  options: SearchOptions & { readonly stepsPerForm: number },
): CaseSearch {
  const { vocabulary } = types;
  const generator = new CaseGenerator(types, new Random(), focusOf(target.hunks, types));
  const goals = target.goals.filter((goal) => generator.suits(goal));
  if (goals.length === 0) return { tried: 0, isDecisive: false };

  const hasOtherWorlds = [W.Situation, W.Theory].some((name) =>
    vocabulary.namedInstances.of(name).some((each) => each !== W.Global),
  );
  const asksEdited = goals[0].reads !== undefined;
  const mayDecide = target.isCalculation && asksEdited && !hasOtherWorlds;
  const share = asksEdited ? 1 : SHARE_OF_READERS;
  // A fact, a definition or a link is not evaluated, so only its readers show how near a case came.
  const isEvaluated = target.hunks.every(({ statement }) => statement.kind === 'rule');
  const region = new TargetRegion(target.hunks, [...target.relatedRules, ...(asksEdited ? [] : target.readers)]);
  const oracle = new DifferenceOracle(sides, generator, region, coverage, {
    ...options,
    maxSteps: share * CASE_STEPS * options.maxSteps,
    approach: target.isCalculation ? undefined : target.approaches.find(({ walk }) => walk?.start === SUBJECT),
    mustReach: options.hasRivals && isEvaluated,
  });
  const { failing, tried } = explore(goals, generator, oracle, share * options.maxScenarios);
  const { runner } = oracle;
  const shown =
    failing && present(failing.failure, runner, vocabulary, (...variant) => runner.run(scriptOf(...variant)));
  const isDecisive = mayDecide && !oracle.partialGoals.has(goals[0]) && (coverage.isTouched || failing !== undefined);
  return { ...shown, tried, isDecisive, isDoubtful: options.hasRivals && !isEvaluated };
}
