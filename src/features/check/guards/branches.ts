import { conditionsAround, type SlotTypes } from '../../../index/index.ts';
import { formOf, type Rule, subterms } from '../../../km/index.ts';
import { type WrittenBranch, writtenBranchesOf } from '../../../search/rule-branches.ts';
import { Guards } from './guards.ts';

export interface RuleBranch extends WrittenBranch {
  readonly outer: RuleBranch | undefined;
  /** Present if its guards rule it out. */
  readonly ruledOutBy?: { readonly constraints: readonly Rule[]; readonly rules: readonly Rule[] };
}

/** Outermost first. Those that KM does not evaluate with the rule, in a quote or a description, are left out. */
export function ruleBranchesOf(rule: Rule, types: SlotTypes): RuleBranch[] {
  const guards = new Guards(types, rule.frame);
  const branches = new Map<WrittenBranch | undefined, RuleBranch>();
  // A slot may have another value in another situation, so no guard from outside holds there.
  for (const branch of writtenBranchesOf(rule, ['scoped', 'instance', 'constraint', 'fact'])) {
    const isPossible = guards.canAllHold(conditionsAround(branch.node));
    branches.set(branch, {
      ...branch,
      outer: branches.get(branch.outer),
      ruledOutBy: isPossible ? undefined : { constraints: [...guards.constraints], rules: [...guards.consulted] },
    });
  }
  return [...branches.values()];
}

/** True if it tests for a value that another rule gives in a dead branch, which is then the one to mend. */
export function followsFromAnother({ form, ruledOutBy }: RuleBranch, types: SlotTypes): boolean {
  const wanted = subterms([form.test.term]).flatMap((term) =>
    ['=', '/='].includes(formOf(term).word ?? '') ? formOf(term).right : [],
  );
  const isCause = (other: RuleBranch): boolean => {
    const part = other.outcome === 'held' ? other.form.consequent : other.form.alternative;
    return (
      other.ruledOutBy !== undefined &&
      part !== undefined &&
      subterms([part.term]).some((term) => wanted.includes(term))
    );
  };
  return ruledOutBy?.rules.some((rule) => ruleBranchesOf(rule, types).some(isCause)) ?? false;
}
