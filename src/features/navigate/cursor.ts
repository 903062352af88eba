import { partitionPoint } from '../../common/collections.ts';
import { FormTree } from '../../index/index.ts';
import {
  type Draft,
  draftAt,
  type Focus,
  focusOn,
  Item,
  kindOf,
  List,
  type Node,
  type Role,
  walk,
} from '../../km/index.ts';
import type { IndexedPassage, ProjectFile, ProjectIndex } from '../project-index/index.ts';
import { earlierForms } from './knowledge/earlier-forms.ts';
import { Knowledge } from './knowledge/knowledge.ts';

/** A place in some KM text, and what is around it. */
export interface Cursor extends Draft, Focus {
  readonly file: ProjectFile;
  readonly passage: IndexedPassage;
  /** In the passage. */
  readonly offset: number;
  /** The walk of the top-level form. A form of a Lisp file has no nodes. */
  readonly tree: FormTree;
  /** The word's own node. A keyword has none, nor has a comment tag or a word of Lisp. */
  readonly node?: Node;
  /** That, or else the innermost node around the word. */
  readonly nearest?: Node;
  readonly knowledge: Knowledge;
}

/** Undefined in a comment, and outside KM text. */
export function cursorAt(project: ProjectIndex, path: string, fileOffset: number): Cursor | undefined {
  const file = project.fileAt(path);
  const passage = file?.passages[partitionPoint(file.passages, ({ start }) => start <= fileOffset) - 1];
  if (!(file && passage) || fileOffset > passage.start + passage.source.text.length) return undefined;
  const offset = fileOffset - passage.start;
  const { forms, isLisp } = passage.index;
  const draft = draftAt(passage.source, forms, offset, isLisp);
  if (draft === undefined) return undefined;

  const focus = focusOn(Item.of(draft.form), draft.word.offset);
  const tree = new FormTree();
  if (!isLisp) walk(focus.top, (node) => tree.add(node), { role: roleOf(passage, focus.top) });
  const own = focus.item.term instanceof List ? undefined : tree.nodes.find(({ item }) => item === focus.item);
  const nearest = own ?? innermostAround(tree, draft.word.offset);
  const knowledge = new Knowledge(file.kb.index, earlierForms(file, passage, offset));
  return { ...draft, ...focus, file, passage, offset, tree, node: own, nearest, knowledge };
}

/** An answer such as `(*Red *Blue)` is a list of values, and no form. */
function roleOf({ role }: IndexedPassage, top: Item): Role {
  if (role !== 'values') return role === 'class' ? 'class' : 'expression';
  const kind = kindOf(top.term);
  return kind === 'unknown' || kind === 'group' ? 'set' : 'value';
}

function innermostAround(tree: FormTree, offset: number): Node | undefined {
  const holds = ({ item: { range } }: Node): boolean =>
    range !== undefined && range.offset <= offset && offset < range.end;
  let found: Node | undefined;
  for (let inner = tree.nodes.at(0); inner; inner = tree.childrenOf(inner).find(holds)) found = inner;
  return found;
}

/** The node of the form that has the word as a keyword, such as `if`, `of` or `+`. */
export function formWithKeyword({ item, nearest }: Cursor): Node | undefined {
  return nearest?.form.keywords.includes(item) ? nearest : undefined;
}
