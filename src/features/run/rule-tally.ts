import type { BranchHits, RuleHits } from './results.ts';
import type { TaskResult } from './task.ts';

/** The same on every thread and machine. */
export function ruleKey({ file, line, column, atom = '' }: RuleHits): string {
  return `${file}:${line}:${column}:${atom}`;
}

export function branchKey(file: string, { line, column }: BranchHits['conditional'], kind: BranchHits['kind']): string {
  return `${file}:${line}:${column} ${kind}`;
}

/** Adds up the hits of rules and their branches, in any order. */
export class RuleTally {
  private readonly rules = new Map<string, RuleHits>();
  private readonly hits = new Map<string, number>();

  add({ rules = [], used = [] }: Pick<TaskResult, 'rules' | 'used'>): void {
    for (const rule of rules) this.rules.set(ruleKey(rule), rule);
    for (const key of used) this.count(key, 1);
  }

  /** Adds the `totals` of another tally. */
  addTotals(rules: readonly RuleHits[]): void {
    this.add({ rules });
    const counts = rules.flatMap((rule) => [
      [ruleKey(rule), rule.hits] as const,
      ...(rule.branches ?? []).map((each) => [branchKey(rule.file, each.conditional, each.kind), each.hits] as const),
    ]);
    for (const [key, hits] of new Map(counts)) this.count(key, hits);
  }

  /** By file, line and column. */
  totals(): RuleHits[] {
    const hitsOf = (key: string): number => this.hits.get(key) ?? 0;
    return [...this.rules.values()]
      .sort((a, b) => byText(a.file, b.file) || a.line - b.line || a.column - b.column || byText(a.atom, b.atom))
      .map((rule) => {
        const branches = rule.branches?.map((each) => ({
          ...each,
          hits: hitsOf(branchKey(rule.file, each.conditional, each.kind)),
        }));
        return { ...rule, hits: hitsOf(ruleKey(rule)), ...(branches && { branches }) };
      });
  }

  private count(key: string, hits: number): void {
    this.hits.set(key, (this.hits.get(key) ?? 0) + hits);
  }
}

/** The coverage of several sets of tests together. */
export function sumOfHits(lists: readonly (readonly RuleHits[])[]): RuleHits[] {
  const tally = new RuleTally();
  for (const rules of lists) tally.addTotals(rules);
  return tally.totals();
}

function byText(a = '', b = ''): number {
  return Number(a > b) - Number(a < b);
}
