import { groupBy } from '../../common/collections.ts';
import { branchesIn, coverageTotals, type RuleHits } from '../../features/run/index.ts';

/** The totals, and for each file its own, with the places of what no test used. */
export function coverageJson(rules: readonly RuleHits[]): object {
  const isMissed = ({ hits }: { hits: number }): boolean => hits === 0;
  const files = [...groupBy(rules, ({ file }) => file)].map(([file, inFile]) => ({
    file,
    ...totalsOf(inFile),
    uncovered: inFile.filter(isMissed).map(({ line, column }) => ({ line, column })),
    untaken: branchesIn(inFile)
      .filter(isMissed)
      .map(({ line, column, kind }) => ({ line, column, kind })),
  }));
  return { ...totalsOf(rules), files };
}

function totalsOf(rules: readonly RuleHits[]): object {
  const [ofRules, ofBranches] = [rules, branchesIn(rules)].map(coverageTotals);
  return { rules: ofRules.all, covered: ofRules.covered, branches: ofBranches.all, branchesTaken: ofBranches.covered };
}
