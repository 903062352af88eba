import { type Form, type FormOf, Item, isNothing, List, type Node, type Rule, walk } from '../km/index.ts';
import type { Branch } from './hunks.ts';

/** The `then` or the `else` of an `if`, as it is written in a rule. */
export interface WrittenBranch extends Branch {
  readonly outcome: 'held' | 'failed';
  readonly form: FormOf<'conditional', Item>;
  readonly node: Node;
  /** The branch that it stands in. */
  readonly outer: WrittenBranch | undefined;
}

/** Outermost first. What stands in a quote is left out, and so is what stands in a form of one of the `closed` kinds. */
export function writtenBranchesOf({ expression }: Rule, closed: readonly Form['kind'][] = []): WrittenBranch[] {
  const branches = new Map<Node, WrittenBranch>();
  const outerOf = ({ parent }: Node): WrittenBranch | undefined => parent && (branches.get(parent) ?? outerOf(parent));
  walk(Item.of({ term: expression }), (node) => {
    const { parent, part, form } = node;
    const conditional = parent?.item.term;
    if (parent?.form.kind === 'conditional' && part !== 'test' && conditional instanceof List && conditional.source) {
      // `(if NIL then …)` switches a branch off on purpose.
      if (isNothing(parent.form.test.term) && part === 'consequent') return false;
      const outcome = part === 'consequent' ? 'held' : 'failed';
      branches.set(node, { expression: conditional, outcome, form: parent.form, node, outer: outerOf(node) });
    }
    return form.kind !== 'quote' && !closed.includes(form.kind);
  });
  return [...branches.values()];
}
