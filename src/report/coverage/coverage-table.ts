import { groupBy } from '../../common/collections.ts';
import { coveragePercent, coverageTotals, type RuleHits, ruleLines } from '../../features/run/index.ts';
import { tableLines } from '../table.ts';

const HEADINGS = ['File', 'Covered', 'Rules', '%', 'Uncovered lines'];

/** A row for each file that has rules, and one for them all. */
export function coverageTable(rules: readonly RuleHits[]): string {
  const rows = [
    HEADINGS,
    ...[...groupBy(rules, ({ file }) => file)].map(([file, inFile]) => row(file, inFile, uncoveredLines(inFile))),
    row('All files', rules, ''),
  ];
  return `${tableLines(rows, { figures: [1, 2, 3] }).join('\n')}\n`;
}

function row(name: string, rules: readonly RuleHits[], uncovered: string): string[] {
  const totals = coverageTotals(rules);
  return [name, String(totals.covered), String(totals.rules), coveragePercent(totals)?.toFixed(1) ?? '-', uncovered];
}

/** `3, 8-10`: the lines on which an uncovered rule starts. */
function uncoveredLines(rules: readonly RuleHits[]): string {
  const ranges: { first: number; last: number }[] = [];
  for (const { line } of ruleLines(rules.filter(({ hits }) => hits === 0))) {
    const range = ranges.at(-1);
    if (range?.last === line - 1) range.last = line;
    else ranges.push({ first: line, last: line });
  }
  return ranges.map(({ first, last }) => (first === last ? first : `${first}-${last}`)).join(', ');
}
