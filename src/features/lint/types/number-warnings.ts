// Something that is no number, where one is needed. KM gives no error for that, and no answer.

import { A_NUMBER, isKnown, takesNumbers } from '../../../index/index.ts';
import { type Node, type Problem, W } from '../../../km/index.ts';
import { misfit, whatItIs } from './misfit.ts';
import type { TypeSite } from './type-site.ts';

/** For arithmetic, `<` and its kin, and `(the sum of …)` and its kin. */
export function numberWarnings(node: Node, site: TypeSite): Problem[] {
  const { types, overlap } = site;
  const { kind, word, operands, left, right, slot, frames } = node.form;
  if (kind === 'path' && !takesNumbers(slot.term)) return [];
  const leaves = types.tree
    .nodesOf(node, operands ?? [left, right, frames])
    .flatMap((operand) => types.unpacked(operand))
    .flatMap((operand) => types.tree.leavesOf(operand));
  const strays = leaves.filter((leaf) => isKnown(types.of(leaf)) && !overlap.meet(types.of(leaf), A_NUMBER));
  const hasNumber = leaves.some((leaf) => site.steps.areAmong(types.of(leaf), A_NUMBER));
  // KM orders instances by the values that a KB gives to the slot `<` or `>`.
  if (kind === 'comparison' && !hasNumber && (site.written.has(W.less) || site.written.has(W.greater))) return [];
  return strays.map((leaf) => {
    const what = whatItIs(leaf, site);
    return kind === 'comparison'
      ? misfit(leaf, A_NUMBER, 'impossible-comparison', `${word} compares numbers, but ${what}.`, site)
      : misfit(leaf, A_NUMBER, 'wrong-type', `A number is needed here, but ${what}.`, site);
  });
}
