import { groupBy } from '../../common/collections.ts';
import { type BranchHits, branchesIn, type RuleHits } from '../../features/run/index.ts';

interface Line {
  readonly line: number;
  readonly hits: number;
  /** How often each branch of each block was taken. `-` is for a block that was never evaluated. */
  readonly blocks: readonly (readonly (number | '-')[])[];
}

/** An lcov tracefile. A line on which a rule or an `if` starts is a `DA` line, and each `if` is a block of branches. */
export function lcovText(rules: readonly RuleHits[]): string {
  return [...groupBy(rules, ({ file }) => file)].map(([file, inFile]) => record(file, linesOf(inFile))).join('');
}

function record(file: string, lines: readonly Line[]): string {
  const branches = lines.flatMap(({ blocks }) => blocks.flat());
  return [
    'TN:',
    `SF:${file.replace(/[\r\n]/g, '?')}`,
    ...lines.flatMap(({ line, blocks }) =>
      blocks.flatMap((counts, block) => counts.map((count, branch) => `BRDA:${line},${block},${branch},${count}`)),
    ),
    ...(branches.length > 0 ? [`BRF:${branches.length}`, `BRH:${branches.filter(isTaken).length}`] : []),
    ...lines.map(({ line, hits }) => `DA:${line},${hits}`),
    `LF:${lines.length}`,
    `LH:${lines.filter(({ hits }) => hits > 0).length}`,
    'end_of_record\n',
  ].join('\n');
}

function linesOf(rules: readonly RuleHits[]): Line[] {
  const starting = groupBy(rules, ({ line }) => line);
  const branching = groupBy(branchesIn(rules), ({ conditional }) => conditional.line);
  return [...new Set([...starting.keys(), ...branching.keys()])]
    .sort((a, b) => a - b)
    .map((line) => lineOf(line, starting.get(line) ?? [], branching.get(line) ?? []));
}

function lineOf(line: number, rules: readonly RuleHits[], branches: readonly BranchHits[]): Line {
  const hits = [...rules, ...branches].reduce((most, each) => Math.max(most, each.hits), 0);
  const conditionals = [...groupBy(branches, ({ conditional }) => conditional.column)].sort(([a], [b]) => a - b);
  const blocks = conditionals.map(([, sides]) => {
    const counts = sides
      .toSorted((a, b) => Number(a.kind === 'else') - Number(b.kind === 'else'))
      .map((each) => each.hits);
    return counts.some(isTaken) ? counts : counts.map(() => '-' as const);
  });
  // Rules that share a line are a block of it. So is one whose `if`s never ran, as lcov 2 refuses a line that ran and took no branch.
  const listsRules = rules.length > 1 || (hits > 0 && blocks.length > 0 && !blocks.flat().some(isTaken));
  return { line, hits, blocks: listsRules ? [rules.map((rule) => rule.hits), ...blocks] : blocks };
}

function isTaken(count: number | '-'): boolean {
  return count !== '-' && count > 0;
}
