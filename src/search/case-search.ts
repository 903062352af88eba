import type { SlotTypes } from '../index/index.ts';
import { W } from '../km/index.ts';
import { TargetRegion } from './branch-trace.ts';
import { explore } from './cases/explore.ts';
import { CaseGenerator } from './cases/generator.ts';
import { DifferenceOracle } from './difference-oracle.ts';
import { type Presented, present } from './finish.ts';
import type { RunnerOptions, Sides } from './pair-runner.ts';
import { Random } from './random.ts';
import { SUBJECT, scriptOf } from './scenario.ts';
import type { SearchOptions, SearchResult } from './search.ts';
import type { Target } from './target.ts';
import type { TargetCoverage } from './target-coverage.ts';
import { focusOf } from './targets/goals.ts';

/** Whole cases are larger than the scenarios of the local search, and get this many times the steps. */
const CASE_STEPS = 10;
/** Of the budget, for cases that cannot settle the matter: they are partial, or only ask what reads the edit. */
const SHARE_OF_A_TRY = 0.3;

interface CaseSearch extends Presented, Pick<SearchResult, 'tried' | 'isDoubtful'> {
  /** Valid cases came to the edit, and types tell all about it. No other scenario is then worth trying. */
  readonly isDecisive: boolean;
}

/** Looks for a valid case on which the versions differ. */
export function searchCases(
  sides: Sides,
  target: Target,
  types: SlotTypes,
  coverage: TargetCoverage,
  options: SearchOptions & RunnerOptions,
): CaseSearch {
  const { vocabulary } = types;
  const generator = new CaseGenerator(types, new Random(), focusOf(target.hunks, types));
  // In a hurry, a slot whose values are built is left to the local search, which comes to those sooner.
  const affordable = target.goals.filter(({ slot }) => !options.isHurried || (slot && types.isPlain(slot)));
  const goals = affordable.filter((goal) => goal.isLate || generator.suits(goal));
  if (!goals.some((goal) => generator.suits(goal))) return { tried: 0, isDecisive: false };

  const hasOtherWorlds = [W.Situation, W.Theory].some((name) =>
    vocabulary.namedInstances.of(name).some((each) => each !== W.Global),
  );
  const asksEdited = goals[0].reads !== undefined;
  const mayDecide = target.isCalculation && asksEdited && !hasOtherWorlds;
  const isPartial = generator.sampleFor(goals[0])?.isPartial ?? true;
  const share = asksEdited && !isPartial ? 1 : SHARE_OF_A_TRY;
  // A fact, a definition or a link is not evaluated, so only its readers show how near a case came.
  const isEvaluated = target.hunks.every(({ statement }) => statement.kind === 'rule');
  const region = new TargetRegion(target.hunks, [...target.relatedRules, ...(asksEdited ? [] : target.readers)]);
  const oracle = new DifferenceOracle(sides, generator, region, coverage, {
    ...options,
    maxSteps: share * (options.isHurried ? (isPartial ? 1 : CASE_STEPS / 2) : CASE_STEPS) * options.maxSteps,
    approach: target.isCalculation ? undefined : target.approaches.find(({ walk }) => walk?.start === SUBJECT),
    mustReach: options.hasRivals && isEvaluated,
  });
  const { failing, tried } = explore(goals, generator, oracle, share * options.maxScenarios, {
    triesHalves: true,
    seeds: options.cases,
  });
  const { runner } = oracle;
  const shown =
    failing && present(failing.failure, runner, vocabulary, (...variant) => runner.run(scriptOf(...variant)));
  const isDecisive = mayDecide && !oracle.partialGoals.has(goals[0]) && (coverage.isTouched || failing !== undefined);
  return { ...shown, tried, isDecisive, isDoubtful: options.hasRivals && !isEvaluated };
}
