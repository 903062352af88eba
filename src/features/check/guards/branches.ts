import { conditionsAround, type SlotTypes } from '../../../index/index.ts';
import { type FormOf, formOf, Item, isNothing, List, type Node, type Rule, subterms, walk } from '../../../km/index.ts';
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
      // `(if NIL then …)` switches a branch off on purpose.
      if (isNothing(parent.form.test.term) && part === 'consequent') return false;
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
