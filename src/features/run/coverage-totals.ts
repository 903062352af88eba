import type { BranchHits, RuleHits } from './results.ts';

/** Of some rules, or of some branches. */
export interface CoverageTotals {
  readonly all: number;
  readonly covered: number;
}

export function coverageTotals(items: readonly { readonly hits: number }[]): CoverageTotals {
  return { all: items.length, covered: items.filter(({ hits }) => hits > 0).length };
}

/** Rounded down to one decimal, so that 100 means every one. Undefined with none. */
export function coveragePercent({ all, covered }: CoverageTotals): number | undefined {
  return all === 0 ? undefined : Math.floor((1000 * covered) / all) / 10;
}

/** For the rules of one file, in the order of the text. */
export function branchesIn(rules: readonly RuleHits[]): BranchHits[] {
  return rules.flatMap(({ branches = [] }) => branches).sort((a, b) => a.line - b.line || a.column - b.column);
}
