import {
  Item,
  itemSpan,
  List,
  type Node,
  type Range,
  type ReadForm,
  type Role,
  SLOTS,
  Sym,
  type Term,
  walk,
} from '../km/index.ts';

/** What a form does with a name. */
export interface NameUse {
  readonly name: Sym;
  /**
   * In `(the Wheel parts of *Car)`, `Wheel` is a `class`, `parts` a `slot` and `*Car` a `frame`. So is any other name
   * that is evaluated. A keyword, a comment tag, a variable that is being bound, and a name in Lisp are `other`.
   */
  readonly role: 'class' | 'slot' | 'frame' | 'other';
  /** For the slot of a `(slot (values))`. It `asserts` in `(a Car with …)`, and only `tests` in `(every Car with …)`. */
  readonly filler?: 'asserts' | 'tests';
}

/** One place where a name stands. */
export interface Reference extends NameUse {
  readonly range: Range;
  /** The top-level form that holds it. */
  readonly form: ReadForm;
}

const ROLES: Partial<Record<Role, NameUse['role']>> = {
  class: 'class',
  slot: 'slot',
  expression: 'frame',
  condition: 'frame',
  value: 'frame',
};

/** For a node of a walk that is a name. */
export function useAt({ item: { term: name }, role, parent }: Node): NameUse | undefined {
  if (!(name instanceof Sym)) return undefined;
  if (parent?.filler === undefined) return { name, role: ROLES[role] ?? 'other' };
  if (role !== 'slot') return { name, role: SLOTS.holdsClasses.has(parent.filler.slot.term) ? 'class' : 'frame' };
  const { kind, word } = parent.parent?.form ?? {};
  const asserts = kind === 'instance' || kind === 'fact' || kind === 'rule' || word === 'a+' || word === 'the+';
  return { name, role, filler: asserts && !parent.isQuoted ? 'asserts' : 'tests' };
}

/** In the order of the text. */
export function referencesIn(form: ReadForm, names: ReadonlySet<Term>, isLisp: boolean): Reference[] {
  const places = placesIn(form.term, () => form.span, names);
  if (places.length === 0) return [];
  const uses = new Map<number | undefined, NameUse | undefined>();
  const note = (node: Node): void => {
    if (names.has(node.item.term)) uses.set(node.item.range?.offset, useAt(node));
  };
  if (!isLisp) walk(Item.of(form), note);
  return places.map(({ name, range }) => ({ name, role: 'other', ...uses.get(range.offset), range, form }));
}

/** It also finds those that a walk passes over: keywords, comment tags, and the names inside Lisp. */
function placesIn(
  term: Term,
  locate: () => Range | undefined,
  names: ReadonlySet<Term>,
): { name: Sym; range: Range }[] {
  if (term instanceof List) return term.items.flatMap((item, at) => placesIn(item, () => itemSpan(term, at), names));
  const range = names.has(term) ? locate() : undefined;
  return term instanceof Sym && range ? [{ name: term, range }] : [];
}
