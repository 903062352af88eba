import { groupBy } from '../common/group-by.ts';
import type { RuleHits } from '../run/results.ts';

export interface RuleLine {
  readonly line: number;
  readonly rules: readonly RuleHits[];
}

/** The lines on which the rules of one file start, in order. */
export function ruleLines(rules: readonly RuleHits[]): RuleLine[] {
  return [...groupBy(rules, ({ line }) => line)].sort(([a], [b]) => a - b).map(([line, rules]) => ({ line, rules }));
}
