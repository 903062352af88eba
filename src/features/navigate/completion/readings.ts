import { firstOfEach } from '../../../common/collections.ts';
import {
  BLANK,
  continuationsOf,
  fillerFor,
  type Item,
  kindByConvention,
  type Node,
  type Pattern,
  type Place,
  type Role,
  Sym,
  type Term,
  walk,
} from '../../../km/index.ts';
import type { Cursor } from '../cursor.ts';

/** A word that may come next, and the form that it would be part of. */
export interface Keyword {
  readonly word: Sym;
  readonly pattern: Pattern;
}

/** What the word at a cursor may be. */
interface Readings {
  /** A node for each part that it may be. They are added to the cursor's tree. */
  readonly nodes: readonly Node[];
  readonly keywords: readonly Keyword[];
}

export function readingsAt({ around, node, item, tree, knowledge, passage, file }: Cursor): Readings {
  const own: Readings = { nodes: node ? [node] : [], keywords: [] };
  // A KM file has only lists at its top level.
  if (around === undefined) return passage.source === file.source ? { nodes: [], keywords: [] } : own;
  const { list, at } = around;
  const outer = tree.nodes.find((each) => each.item === list);
  const blank = item.replacedBy(BLANK);
  const nodesIn = (reading: Item, place: Place): Node[] => {
    const from = tree.nodes.length;
    walk(reading, (each) => tree.add(each), place);
    return tree.nodes.slice(from).filter((each) => each.item === blank);
  };
  if (outer?.part === 'fillers') {
    return { nodes: at === 0 ? nodesIn(fillerFor(list, blank), { ...outer, role: 'filler' }) : [], keywords: [] };
  }
  if (outer === undefined || outer.form.kind === 'atom') return own;

  // After `(the parts ` comes `of`, and after `(the Wheel ` a slot.
  const suits = (role: Role, term: Term): boolean => {
    if (!(term instanceof Sym) || (role !== 'class' && role !== 'slot')) return true;
    return (knowledge.kindOf(term) ?? kindByConvention(term) ?? role) === role;
  };
  const ways = continuationsOf(around.items.with(at, blank), at, suits);
  const parts = firstOfEach(
    ways.filter(({ next }) => !(next instanceof Sym)),
    ({ next }) => next,
  );
  return {
    nodes: parts.flatMap(({ items }) => nodesIn(list.withChildren(items), outer)),
    keywords: ways.flatMap(({ next, pattern }) =>
      next instanceof Sym && pattern && suitsPlace(pattern, outer) ? { word: next, pattern } : [],
    ),
  };
}

/** A constraint stands only among the values of a slot, and the reader alone writes `QUOTE`. */
function suitsPlace({ kind, word }: Pattern, { role, parent }: Node): boolean {
  if (kind === 'constraint') return parent !== undefined && role !== 'condition';
  return kind !== 'quote' && word !== 'FUNCTION';
}
