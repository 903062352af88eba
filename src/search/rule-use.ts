import { getOrMake } from '../common/collections.ts';
import type { List, Observer, Rule, Source } from '../km/index.ts';

/** The rules that some evaluation used, and the branches that it took. */
export class RuleUse implements Observer {
  readonly rules = new Set<Rule>();
  /** The offsets of the `if`s whose test held, and of those whose test failed. An `if` is copied for each `Self`. */
  readonly branches = new Map<Source, Record<'held' | 'failed', Set<number>>>();

  ruleUsed(rule: Rule): void {
    this.rules.add(rule);
  }

  branchTaken({ source, offset }: Pick<List, 'source' | 'offset'>, holds: boolean): void {
    if (source === undefined) return;
    const taken = getOrMake(this.branches, source, () => ({ held: new Set<number>(), failed: new Set<number>() }));
    taken[holds ? 'held' : 'failed'].add(offset);
  }

  add({ rules, branches }: RuleUse): void {
    for (const rule of rules) this.ruleUsed(rule);
    for (const [source, { held, failed }] of branches) {
      for (const offset of held) this.branchTaken({ source, offset }, true);
      for (const offset of failed) this.branchTaken({ source, offset }, false);
    }
  }

  clear(): void {
    this.rules.clear();
    this.branches.clear();
  }
}
