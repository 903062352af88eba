// Gathers the edits of a statement: the walk comes to each term, and its role says which operators apply.
import type { Statement } from '../../../index/index.ts';
import {
  bindingOf,
  type FillerItems,
  type Item,
  List,
  type Node,
  Sym,
  startsWith,
  UNQUOTE,
  W,
  walk,
} from '../../../km/index.ts';
import { atomEdits, classEdits, slotEdits } from './atoms.ts';
import { dropValue, formEdits, isOrdering, negated } from './forms.ts';
import { drop, type Mutation, type Operator, replace } from './mutant.ts';
import type { Site, Use } from './site.ts';
import { isWorthDropping, plainValueEdits, type Stated } from './slot-facts.ts';

const DROPS: Partial<Record<Statement['kind'], Operator>> = {
  rule: 'drop-rule',
  fact: 'drop-fact',
  definition: 'drop-definition-part',
};
const DROPS_BY_SLOT = new Map<Sym, Operator>([
  [W.superclasses, 'drop-superclass'],
  [W.members, 'drop-member'],
]);

/** The edits of an expression. With an `owner`, the item is that statement's `(slot (values))`. */
export function editsIn(item: Item, site: Site, owner?: Statement): Mutation[] {
  const edits: Mutation[][] = [];
  const stated = new Map<Node | undefined, Stated>();

  const visitFiller = (node: Node, filler: FillerItems): boolean => {
    const slot = filler.slot.term;
    if (!(slot instanceof Sym) || site.documentation.isNeverKnowledge(slot) || filler.values.length === 0) return false;
    const { kind, frame } = (node.parent ? undefined : owner) ?? {};
    const own = { kind, frame, slot, written: new Set(filler.values.map(({ term }) => term)) };
    stated.set(node, own);
    edits.push(fillerEdits(node.item, filler, own, site));
    return true;
  };

  const visit = (node: Node): boolean => {
    const { item, role, parent, filler } = node;
    if (filler) return visitFiller(node, filler);
    const holder = stated.get(parent);
    if (holder && role === 'slot') return false;
    if (role === 'value') edits.push(valueDrops(node, holder));
    if (!(item.term instanceof List)) {
      edits.push(holder ? plainValueEdits(item, holder, site) : leafEdits(node, site));
      edits.push(variableEdits(node, site));
      return false;
    }
    const own = role === 'unknown' ? undefined : formEdits(item, node.form, site, useOf(node));
    edits.push(own ?? []);
    return own !== undefined;
  };

  walk(item, visit, { role: owner ? 'filler' : 'expression' });
  return edits.flat();
}

/** Drops a `(slot (values))`, or gives its values to another slot. */
function fillerEdits(whole: Item, { slot, values }: FillerItems, stated: Stated, site: Site): Mutation[] {
  const { kind } = stated;
  const operator = stated.slot === W.superclasses ? 'drop-superclass' : kind && DROPS[kind];
  // Plain values under another slot tell no more than their dropping does.
  const isPlain = (kind === 'fact' || kind === 'rule') && !values.some(({ term }) => term instanceof List);
  return [
    ...(isWorthDropping(stated, values) ? [drop(whole, operator ?? 'drop-slot')] : []),
    ...(isPlain || (kind && site.isBulk) ? [] : slotEdits(slot, site)),
  ];
}

/** Drops one of several values of a slot, or a value on one side of `&&`. */
function valueDrops({ item, parent }: Node, holder: Stated | undefined): Mutation[] {
  if (holder === undefined) return parent?.role === 'set' ? [dropValue(item)] : [];
  if (parent?.filler?.values.length === 1) return [];
  const operator = DROPS_BY_SLOT.get(holder.slot) ?? (holder.kind === 'definition' ? DROPS.definition : undefined);
  return [operator ? drop(item, operator) : dropValue(item)];
}

/** The edits of a name, a number or a string that is not itself a value of a slot. */
function leafEdits(node: Node, site: Site): Mutation[] {
  const { item, role, part, parent } = node;
  switch (role) {
    case 'class':
      return classEdits(item, site);
    case 'slot':
      return slotEdits(item, site);
    case 'data':
      if (part === 'count') return atomEdits(item, site, 'bound').filter(({ replacement }) => replacement[0] !== '-');
      return typeof item.term === 'string' ? atomEdits(item, site, 'value') : [];
    case 'variable':
    case 'quoted':
    case 'lisp':
    case 'filler':
      return [];
    case 'unknown':
      if (!isOperand(item, parent, site)) return [];
      break;
    case 'expression':
    case 'condition':
    case 'value':
    case 'set':
  }
  const use = useOf(node);
  return [...(use === 'condition' ? [negated(item)] : []), ...atomEdits(item, site, use)];
}

/** The variable of the next scope out: `It` for `It2`, and `Self` for `It`. */
function variableEdits({ item, role, scope }: Node, { hasSelf }: Site): Mutation[] {
  if (role === 'slot' || role === 'class' || role === 'quoted') return [];
  if (item.term === W.It && hasSelf) return [replace(item, 'Self', 'other-variable')];
  return item.term === W.It2 && bindingOf(W.It, scope) ? [replace(item, 'It', 'other-variable')] : [];
}

/** In a list that fits no pattern: true for the steps of a linear path, and false for an operator that Lisp defines. */
function isOperand(item: Item, parent: Node | undefined, { standIns }: Site): boolean {
  if (parent?.form.kind !== 'unknown' || startsWith(parent.item.term, UNQUOTE)) return false;
  return item !== parent.form.operands[1] || !(item.term instanceof Sym) || standIns.isSlot(item.term);
}

function useOf({ role, parent }: Node): Use {
  if (parent?.form.kind === 'group') return useOf(parent);
  if (parent?.form.word === 'not') return 'negated';
  if (parent && isOrdering(parent.form)) return 'bound';
  return role === 'condition' ? 'condition' : 'value';
}
