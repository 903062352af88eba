import { groupBy } from '../../common/collections.ts';
import { coverageTotals, type RuleHits, ruleLines } from '../../features/run/index.ts';

/** An lcov tracefile. Each rule's first line is a `DA` line, and rules that share a line are its branches. */
export function lcovText(rules: readonly RuleHits[]): string {
  return [...groupBy(rules, ({ file }) => file)].map(([file, inFile]) => record(file, inFile)).join('');
}

function record(file: string, rules: readonly RuleHits[]): string {
  const lines = ruleLines(rules).map((each) => ({
    ...each,
    hits: each.rules.reduce((most, { hits }) => Math.max(most, hits), 0),
  }));
  const shared = lines.filter((each) => each.rules.length > 1);
  const branches = coverageTotals(shared.flatMap((each) => each.rules));
  return [
    'TN:',
    `SF:${file.replace(/[\r\n]/g, '?')}`,
    ...shared.flatMap((each) => each.rules.map(({ hits }, index) => `BRDA:${each.line},0,${index},${hits}`)),
    ...(branches.rules > 0 ? [`BRF:${branches.rules}`, `BRH:${branches.covered}`] : []),
    ...lines.map(({ line, hits }) => `DA:${line},${hits}`),
    `LF:${lines.length}`,
    `LH:${lines.filter(({ hits }) => hits > 0).length}`,
    'end_of_record\n',
  ].join('\n');
}
