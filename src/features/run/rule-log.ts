import { getOrMake } from '../../common/collections.ts';
import { List, type Location, printTerm, type Rule, type Span } from '../../km/index.ts';
import { writtenBranchesOf } from '../../search/rule-branches.ts';
import { RuleUse } from '../../search/rule-use.ts';
import type { BranchHits, RuleHits } from './results.ts';
import { branchKey, ruleKey } from './rule-tally.ts';
import type { TaskResult } from './task.ts';

/** Every suite declares the rules of its KB, and a `.km` suite does so after each test. */
const unusedRules = new WeakMap<Rule, RuleHits[]>();

/** Notes which rules and branches each test of one task uses. */
export class RuleLog extends RuleUse {
  private readonly declared = new Set<Rule>();
  private readonly used: string[] = [];

  /** With `counts` false, what the test used is dropped. */
  endTest(counts = true): void {
    if (counts) for (const key of new Set(this.keys())) this.used.push(key);
    this.clear();
  }

  /** These count towards the total. */
  declare(rules: readonly Rule[]): void {
    for (const rule of rules) this.declared.add(rule);
  }

  findings(): Pick<TaskResult, 'rules' | 'used'> {
    return { rules: [...this.declared].flatMap(unused), used: this.used };
  }

  private *keys(): Generator<string> {
    for (const rule of this.rules) yield* unused(rule).map(ruleKey);
    for (const [source, { held, failed }] of this.branches) {
      for (const offset of held) yield branchKey(source.file, source.locate(offset), 'then');
      for (const offset of failed) yield branchKey(source.file, source.locate(offset), 'else');
    }
  }
}

/** The rule with no hits, or nothing if it stands in no file. */
function unused(rule: Rule): RuleHits[] {
  return getOrMake(unusedRules, rule, () => {
    const { span, expression } = rule;
    if (span === undefined) return [];
    const place = { ...span.source.locate(span.offset), hits: 0 };
    if (!(expression instanceof List)) return [{ ...place, atom: printTerm(expression) }];
    const branches = branchesOf(rule, span);
    return [branches.length > 0 ? { ...place, branches } : place];
  });
}

/** An `else` that is not written counts too, at the place of its `if`. */
function branchesOf(rule: Rule, { source }: Span): BranchHits[] {
  const at = (offset: number): Omit<Location, 'file'> => {
    const { line, column } = source.locate(offset);
    return { line, column };
  };
  return writtenBranchesOf(rule).flatMap(({ expression, outcome, form, node }): BranchHits[] => {
    // A rule that another one asserts can hold the text of two files.
    if (expression.source !== source) return [];
    const conditional = at(expression.offset);
    const { span } = node.item;
    const place = span?.source === source ? at(span.offset) : conditional;
    const branch = { ...place, kind: outcome === 'held' ? 'then' : 'else', conditional, hits: 0 } as const;
    return form.alternative ? [branch] : [branch, { ...branch, ...conditional, kind: 'else' }];
  });
}
