import { conditionsAround, type SlotTypes } from '../../../index/index.ts';
import { type FormOf, Item, List, type Node, type Rule, walk } from '../../../km/index.ts';
import type { Branch } from '../../../search/hunks.ts';
import { Guards } from './guards.ts';

/** The `then` or the `else` of an `if` in a rule. */
export interface RuleBranch extends Branch {
  readonly form: FormOf<'conditional', Item>;
  /** The branch that it stands in. */
  readonly outer: RuleBranch | undefined;
  /** Present if its guards rule it out. */
  readonly ruledOutBy?: { readonly constraints: readonly Rule[]; readonly rules: readonly Rule[] };
}

/** Outermost first. Those that KM does not evaluate with the rule, in a quote or a description, are left out. */
export function ruleBranchesOf({ frame, expression }: Rule, types: SlotTypes): RuleBranch[] {
  const guards = new Guards(types, frame);
  const branches = new Map<Node, RuleBranch>();
  const outerOf = ({ parent }: Node): RuleBranch | undefined => parent && (branches.get(parent) ?? outerOf(parent));
  walk(Item.of({ term: expression }), (node) => {
    const { parent, part, form } = node;
    const conditional = parent?.item.term;
    if (parent?.form.kind === 'conditional' && part !== 'test' && conditional instanceof List && conditional.source) {
      const isPossible = guards.canAllHold(conditionsAround(node));
      branches.set(node, {
        expression: conditional,
        outcome: part === 'consequent' ? 'held' : 'failed',
        form: parent.form,
        outer: outerOf(node),
        ruledOutBy: isPossible ? undefined : { constraints: [...guards.constraints], rules: [...guards.consulted] },
      });
    }
    // A slot may have another value in another situation, so no guard from outside holds there.
    return !['quote', 'scoped', 'instance', 'constraint', 'fact'].includes(form.kind);
  });
  return [...branches.values()];
}

/** True if it is ruled out by way of another rule that has a dead branch of its own, which is then the one to mend. */
export function followsFromAnother({ ruledOutBy }: RuleBranch, types: SlotTypes): boolean {
  const isCause = (other: RuleBranch): boolean => other.ruledOutBy?.rules.length === 0;
  return ruledOutBy?.rules.some((rule) => ruleBranchesOf(rule, types).some(isCause)) ?? false;
}
