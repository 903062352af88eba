import { groupBy, runsOf } from '../../common/collections.ts';
import {
  type BranchHits,
  branchesIn,
  coveragePercent,
  coverageTotals,
  type RuleHits,
} from '../../features/run/index.ts';
import { tableLines } from '../table.ts';

type Counted = Pick<RuleHits, 'hits'>;

/** A row for each file that has rules, and one for them all. Below it comes the same for branches, if there are any. */
export function coverageTable(rules: readonly RuleHits[]): string {
  const files = [...groupBy(rules, ({ file }) => file)];
  const branching = files
    .map(([file, inFile]) => [file, branchesIn(inFile)] as const)
    .filter(([, { length }]) => length);
  const ofRules = table(['Covered', 'Rules', '%', 'Uncovered lines'], files, lineRanges);
  if (branching.length === 0) return ofRules;
  return `${ofRules}\n${table(['Taken', 'Branches', '%', 'Not taken'], branching, branchList)}`;
}

function table<Item extends Counted>(
  headings: readonly string[],
  files: readonly (readonly [string, readonly Item[]])[],
  describe: (missed: readonly Item[]) => string,
): string {
  const rows = [
    ['File', ...headings],
    ...files.map(([file, items]) => [file, ...figures(items), describe(items.filter(({ hits }) => hits === 0))]),
    ['All files', ...figures(files.flatMap(([, items]) => items)), ''],
  ];
  return `${tableLines(rows, { figures: [1, 2, 3] }).join('\n')}\n`;
}

function figures(items: readonly Counted[]): string[] {
  const totals = coverageTotals(items);
  return [String(totals.covered), String(totals.all), coveragePercent(totals)?.toFixed(1) ?? '-'];
}

/** `3, 8-10`: the lines on which the rules start. */
function lineRanges(rules: readonly RuleHits[]): string {
  return runsOf(new Set(rules.map(({ line }) => line))).join(', ');
}

/** `3 then, 4 else` */
function branchList(branches: readonly BranchHits[]): string {
  return branches.map(({ line, kind }) => `${line} ${kind}`).join(', ');
}
