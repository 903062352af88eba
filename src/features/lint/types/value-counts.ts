import { constantsIn, isAtom, slotAt } from '../../../index/index.ts';
import {
  brief,
  isPlainName,
  type Node,
  type Problem,
  printTerm,
  SLOTS,
  type Term,
  verbNamed,
} from '../../../km/index.ts';
import type { TypeSite } from './type-site.ts';

/** Finds a second value for a slot that takes one. */
export class ValueCounts {
  /** By the frame and the slot, for as long as the forms only add facts and rules. */
  private readonly earlier = new Map<string, Term>();

  /** For any node, in the order of the text. */
  warning(node: Node, { types, vocabulary, overlap }: TypeSite): Problem | undefined {
    const { filler, parent, form } = node;
    if (parent === undefined && verbNamed(form.word)?.effect !== 'adds') this.earlier.clear();
    const slot = filler && slotAt(node);
    if (!(filler && slot && parent) || SLOTS.builtIn.has(slot) || !vocabulary.mannerOf(slot).isSingleValued)
      return undefined;
    if (verbNamed(parent.form.word)?.effect === 'removes') return undefined;
    // KM unifies the values of such a slot, and only constants cannot be unified.
    const values = types.tree
      .nodesOf(node, filler.values)
      .flatMap((value) => (value.form.word === ':set' ? types.tree.childrenOf(value) : value))
      .filter((value) => isAtom(value.item.term) && constantsIn(types.of(value)).includes(value.item.term));
    if (values.length === 0) return undefined;
    const owner = parent.form.word === 'has' && !parent.parent && (parent.form.frame ?? parent.form.className).term;
    const key = owner && isPlainName(owner) ? `${parent.form.kind} ${owner.name} ${slot.name}` : undefined;
    const first = (key === undefined ? undefined : this.earlier.get(key)) ?? values[0].item.term;
    if (key !== undefined) this.earlier.set(key, first);
    const second = values.find((value) => !overlap.meet(types.of(value), [{ constant: first }]))?.item;
    const message = `${printTerm(slot)} takes one value, but is given both ${brief(first)} and ${second && brief(second.term)}.`;
    return second?.problem('warning', 'too-many-values', message, 'Keep one, or give the slot the cardinality N-to-N.');
  }
}
