import { conditionsAround, type SlotTypes } from '../../../index/index.ts';
import { type FormOf, Item, List, type Node, type Rule, walk } from '../../../km/index.ts';
import type { Branch } from '../../../search/hunks.ts';
import { Guards } from './guards.ts';

/** The `then` or the `else` of an `if` in a rule. */
export interface RuleBranch extends Branch {
  readonly form: FormOf<'conditional', Item>;
  /** The branch that it stands in. */
  readonly outer: RuleBranch | undefined;
  /** Present if its guards rule it out: the constraints that have a part in that. */
  readonly ruledOutBy?: readonly Rule[];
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
        ruledOutBy: isPossible ? undefined : [...guards.constraints],
      });
    }
    // A slot may have another value in another situation, so no guard from outside holds there.
    return !['quote', 'scoped', 'instance', 'constraint', 'fact'].includes(form.kind);
  });
  return [...branches.values()];
}
