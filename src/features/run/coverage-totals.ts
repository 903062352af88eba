import { groupBy } from '../../common/collections.ts';
import type { RuleHits } from './results.ts';

export interface CoverageTotals {
  readonly rules: number;
  readonly covered: number;
}

export function coverageTotals(rules: readonly RuleHits[]): CoverageTotals {
  return { rules: rules.length, covered: rules.filter(({ hits }) => hits > 0).length };
}

/** Rounded down to one decimal, so that 100 means every rule. Undefined with no rules. */
export function coveragePercent({ rules, covered }: CoverageTotals): number | undefined {
  return rules === 0 ? undefined : Math.floor((1000 * covered) / rules) / 10;
}

export interface RuleLine {
  readonly line: number;
  readonly rules: readonly RuleHits[];
}

/** The lines on which the rules of one file start, in order. */
export function ruleLines(rules: readonly RuleHits[]): RuleLine[] {
  return [...groupBy(rules, ({ line }) => line)].sort(([a], [b]) => a - b).map(([line, rules]) => ({ line, rules }));
}
