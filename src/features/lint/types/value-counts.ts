// A second value for a slot that takes one.

import { type ClassOverlap, constantsIn, isAtom, slotAt } from '../../../index/index.ts';
import {
  brief,
  type Item,
  isPlainName,
  type Node,
  type Problem,
  printTerm,
  SLOTS,
  type Sym,
  type Term,
  verbNamed,
} from '../../../km/index.ts';
import type { TypeSite } from './type-site.ts';

/** The constants in a `(slot (values))`, where the slot takes one value. */
interface SingleValues {
  readonly slot: Sym;
  readonly constants: readonly Item[];
  /** For the frame and the slot, if another form may give them a value too. */
  readonly key: string | undefined;
}

export interface GivenValues {
  /** The form only adds facts or rules, so the values that earlier forms gave are still there. */
  readonly onlyAdds: boolean;
  readonly fillers: readonly SingleValues[];
}

export function valuesGivenIn(site: TypeSite): GivenValues {
  const { nodes } = site.types.tree;
  return {
    onlyAdds: nodes.every(({ parent, form }) => parent !== undefined || verbNamed(form.word)?.effect === 'adds'),
    fillers: nodes.filter(({ filler }) => filler).flatMap((node) => singleValuesAt(node, site) ?? []),
  };
}

function singleValuesAt(node: Node, { types, vocabulary }: TypeSite): SingleValues | undefined {
  const { filler, parent } = node;
  const slot = slotAt(node);
  if (!(filler && slot && parent) || SLOTS.builtIn.has(slot) || !vocabulary.mannerOf(slot).isSingleValued)
    return undefined;
  if (verbNamed(parent.form.word)?.effect === 'removes') return undefined;
  // KM unifies the values of such a slot, and only constants cannot be unified.
  const constants = types.tree
    .nodesOf(node, filler.values)
    .flatMap((value) => (value.form.word === ':set' ? types.tree.childrenOf(value) : value))
    .filter((value) => isAtom(value.item.term) && constantsIn(types.of(value)).includes(value.item.term))
    .map(({ item }) => item);
  if (constants.length === 0) return undefined;
  const owner = parent.form.word === 'has' && !parent.parent && (parent.form.frame ?? parent.form.className).term;
  const key = owner && isPlainName(owner) ? `${parent.form.kind} ${owner.name} ${slot.name}` : undefined;
  return { slot, constants, key };
}

/** For forms in the order in which they load. */
export function secondValues(forms: readonly GivenValues[], overlap: ClassOverlap): Problem[] {
  const earlier = new Map<string, Term>();
  const problems: Problem[] = [];
  for (const { onlyAdds, fillers } of forms) {
    if (!onlyAdds) earlier.clear();
    for (const { slot, constants, key } of fillers) {
      const first = (key === undefined ? undefined : earlier.get(key)) ?? constants[0].term;
      if (key !== undefined) earlier.set(key, first);
      const second = constants.find(({ term }) => !overlap.meet([{ constant: term }], [{ constant: first }]));
      if (second === undefined) continue;
      const message = `${printTerm(slot)} takes one value, but is given both ${brief(first)} and ${brief(second.term)}.`;
      const fix = 'Keep one, or give the slot the cardinality N-to-N.';
      problems.push(second.problem('warning', 'too-many-values', message, fix));
    }
  }
  return problems;
}
