import { compareNumbers, isAnonymous, type List, list, printTerm, type Sym, type Term } from '../km/index.ts';
import { isGroup, type Shape } from './shape.ts';

/** How one side writes its anonymous names. */
export interface Naming {
  label(name: Sym): Sym;
  /** What follows the label, if anything: ` #|"a Fish&Pet"|#`. */
  comment(name: Sym): string;
}

export interface SortKey {
  readonly shape: Shape;
  readonly text: string;
}

/** Sorts the sets inside a shape, in place, and gives the key that it sorts by itself. */
export function sortWithin(shape: Shape, nameText: (name: Sym) => string): SortKey {
  if (!isGroup(shape)) {
    const text = isAnonymous(shape.term) ? nameText(shape.term) : printTerm(shape.term);
    return { shape, text: text.replace(/\d+/g, (digits) => digits.padStart(16, '0')) };
  }
  const keys = shape.items.map((item) => sortWithin(item, nameText));
  if (shape.kind === 'set') {
    keys.sort(byKey).forEach((key, index) => {
      shape.items[index] = key.shape;
    });
  }
  const opening = shape.kind === 'set' ? `(${printTerm((shape.term as List).items[0])} ` : '(';
  return { shape, text: (shape.kind === 'text' ? '' : opening) + keys.map(({ text }) => text).join(' ') };
}

/** Numbers by size, then the rest by text, with `_Wheel2` before `_Wheel10`. Colour parts what text cannot. */
export function byKey(a: SortKey, b: SortKey): number {
  if (a.shape.kind === 'number' && b.shape.kind === 'number') {
    const order = compareNumbers(a.shape.value, b.shape.value);
    if (order !== 0) return order;
  } else if (a.shape.kind === 'number') {
    return -1;
  } else if (b.shape.kind === 'number') {
    return 1;
  }
  if (a.text !== b.text) return a.text < b.text ? -1 : 1;
  return a.shape.colour - b.shape.colour;
}

export function render(shape: Shape, naming: Naming): string {
  const name = (each: Sym): string | undefined =>
    each.isAnonymous ? printTerm(naming.label(each)) + naming.comment(each) : undefined;
  return printTerm(toTerm(shape, naming), { name });
}

/** The shape's term, with its sets in their present order and labels in its strings. */
export function toTerm(shape: Shape, naming: Naming): Term {
  if (!isGroup(shape)) return shape.term;
  if (shape.kind === 'text') {
    return shape.items.map(({ term }) => (isAnonymous(term) ? naming.label(term).name : (term as string))).join('');
  }
  const items = shape.items.map((item) => toTerm(item, naming));
  return list(shape.kind === 'set' ? [(shape.term as List).items[0], ...items] : items);
}

/** A whole answer, as KM prints it. */
export function answerText(values: readonly string[]): string {
  return values.length === 0 ? 'NIL' : `(${values.join(' ')})`;
}
