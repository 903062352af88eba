// A value that its slot cannot hold.

import {
  type Bound,
  instancesOf,
  isKnown,
  kindOfMembers,
  outwardsFrom,
  type Possible,
  slotAt,
} from '../../../index/index.ts';
import { descriptionOf, type Node, type Problem, SLOTS, type Sym, W } from '../../../km/index.ts';
import { membersOf } from './constant-uses.ts';
import { misfit, whatItIs } from './misfit.ts';
import type { TypeSite } from './type-site.ts';
import { boundInWords, inWords } from './wording.ts';

/** For a triple or a `(slot (values))`. Each branch of an `if` is checked by itself. */
export function rangeWarnings(node: Node, site: TypeSite): Problem[] {
  const { types, constants } = site;
  const slot = slotAt(node);
  if (slot === undefined || SLOTS.builtIn.has(slot)) return [];
  const bounds = types.boundsAt(node).filter(({ by }) => by !== 'rules');
  const leaves = types.tree
    .nodesOf(node, node.filler?.values ?? [node.form.value])
    .flatMap((value) => types.tree.leavesOf(value))
    .flatMap((leaf) => (leaf.form.word === 'possible-values' ? types.tree.childrenOf(leaf) : leaf));
  const use = onlyTests(node) ? 'compared' : 'given';
  return leaves.flatMap((leaf) => {
    const isListed = leaf.parent?.form.word === 'possible-values';
    const wanted = bounds.findLast(({ by }) => !isListed || by !== 'possible-values')?.values ?? [];
    constants.note(leaf, { slot, use, wanted });
    if (bounds.length === 0) return [];
    const required = leaf.form.word === 'must-be-a' ? descriptionOf(leaf.item.term)?.className : undefined;
    const values = required ? instancesOf([required]) : types.of(leaf);
    const broken = isKnown(values) ? bounds.find((bound) => isBroken(bound, values, site)) : undefined;
    if (broken === undefined || isTruthOfValue(leaf, broken.values)) return [];
    const what = required
      ? `This asks for ${inWords(values)}`
      : leaf.form.kind === 'instance'
        ? `This makes ${inWords(values)}`
        : whatItIs(leaf, site);
    const message = `${what}, but ${boundInWords(slot, broken)}.`;
    return misfit(leaf, broken.values, 'out-of-range', message, site);
  });
}

function isBroken(
  { by, values: allowed }: Bound,
  values: readonly Possible[],
  { overlap, vocabulary }: TypeSite,
): boolean {
  if (overlap.meet(values, allowed)) return false;
  const [{ className }] = allowed;
  if (by !== 'must-be-a' || className === undefined || kindOfMembers(className) !== 'name') return true;
  // `must-be-a` gives an individual the class if it can, and KBs rely on that. None adds to an enumeration that way.
  const isEnumeration = membersOf(allowed, { vocabulary }).length > 1;
  const cannotBecome = (name: Sym): boolean =>
    kindOfMembers(name) !== 'name' || vocabulary.areDisjoint(name, className);
  return values.every(
    (value) => (isEnumeration && value.constant !== undefined) || overlap.classesOf(value).some(cannotBecome),
  );
}

/** Any value counts as true, so `(oneof …)` and `(x and (the spouse of Self))` do for a Boolean. */
function isTruthOfValue({ form, parent }: Node, range: readonly Possible[]): boolean {
  const isTest = form.kind === 'quantifier' || (form.kind === 'path' && parent?.form.kind === 'connective');
  return isTest && range.some(({ className }) => className === W.Boolean);
}

/** A search, a definition and a precondition look for the value, and do not give it. */
function onlyTests(node: Node): boolean {
  if (node.filler) return node.parent?.form.kind === 'search' || !!node.parent?.form.word.endsWith('definition');
  return outwardsFrom(node).find(({ filler }) => filler)?.filler?.slot.term !== W.addList;
}
