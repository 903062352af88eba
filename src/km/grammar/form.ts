// A list, taken apart by the grammar. The types are derived from its table, so they cannot drift from it.
import { itemsOf, list, type Term } from '../syntax/term.ts';
import { isRemarkIn } from '../terms/notes.ts';
import type { Values } from '../terms/term-lists.ts';
import { type GRAMMAR, IS_LIST, type ListPart, type PartName, type Production, ROLES, type Role } from './forms.ts';
import { findPattern, PATTERNS, type Pattern } from './patterns.ts';

type Grammar = typeof GRAMMAR;
type WordsIn<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | WordsIn<Rest> : Text;
type PartsIn<Text> = Text extends `${string}<${infer Name}>${infer Rest}`
  ? Extract<Name extends `${infer Repeated}...` ? Repeated : Name, PartName> | PartsIn<Rest>
  : never;
type WithoutOptions<Text> = Text extends `${infer Before}[${string}]${infer After}`
  ? `${Before}${WithoutOptions<After>}`
  : Text;
type ValueOf<Name, T> = Name extends ListPart ? readonly T[] : T;

/** Has the `Given` parts, may have the `Optional` ones, and lacks all others. */
type Shape<Kind, Word, Given extends PartName, Optional extends PartName, T> = {
  readonly kind: Kind;
  /** The word or operator that names the form. In a chain it is the first. */
  readonly word: Word;
  /** All the parts, in the order of the text. */
  readonly parts: readonly Part<T>[];
  /** The items that are no part, such as `if`, `then` and `else`. */
  readonly keywords: readonly T[];
} & { readonly [Name in Given]: ValueOf<Name, T> } & {
  readonly [Name in Exclude<PartName, Given>]?: Name extends Optional ? ValueOf<Name, T> : undefined;
};

type FormsOf<Kind, Each, T> =
  Each extends Production<infer Words, infer Text>
    ? Shape<Kind, WordsIn<Words>, PartsIn<WithoutOptions<Text>>, PartsIn<Text>, T>
    : never;

export interface Part<T> {
  readonly name: PartName;
  readonly role: Role;
  readonly value: T;
}

/**
 * `formOf` of `(if a then b)` is `{ kind: 'conditional', word: 'if', test: a, consequent: b }`. Beside the grammar's kinds:
 * - `atom`: a name, a number, a string or NIL.
 * - `group`: one `operand` in parentheses of its own.
 * - `unknown`: a mistake, a linear path, or an operator that Lisp defines. Its items are its `operands`.
 */
export type Form<T = Term> =
  | { [Kind in keyof Grammar]: FormsOf<Kind, Grammar[Kind][number], T> }[keyof Grammar]
  | Shape<'atom', '', never, never, T>
  | Shape<'group', '', 'operand', never, T>
  | Shape<'unknown', '', 'operands', never, T>;

export type Kind = Form['kind'];
export type FormOf<K extends Kind, T = Term> = Extract<Form<T>, { readonly kind: K }>;
export type Word<K extends Kind = Kind> = FormOf<K>['word'];

export const ATOM: FormOf<'atom', never> = { kind: 'atom', word: '', parts: [], keywords: [] };

/** A longer list can fit only a pattern that takes the rest, so the rest need not be looked at. */
const LONGEST = Math.max(...PATTERNS.map(({ tokens }) => tokens.length)) + 1;

/** Comment tags and source marks are passed over, so a term as it was read and as the engine holds it have one form. */
export function formOf(term: Term | undefined): Form {
  const items = withoutRemarks(itemsOf(term));
  return parse(items, items, (rest) => list(rest));
}

/** The kind of `formOf(term)`, for less work. */
export function kindOf(term: Term | undefined): Kind {
  const items = withoutRemarks(itemsOf(term));
  return patternOf(items)?.kind ?? formlessKind(items);
}

function withoutRemarks(items: Values): Values {
  const isRemark = (item: Term): boolean => isRemarkIn(items, item);
  return items.some(isRemark) ? items.filter((item) => !isRemark(item)) : items;
}

function patternOf(terms: Values): Pattern | undefined {
  const pattern = findPattern(terms);
  return pattern?.rest === 'chain' && terms.length === pattern.tokens.length ? undefined : pattern;
}

function formlessKind({ length }: Values): 'atom' | 'group' | 'unknown' {
  return length > 1 ? 'unknown' : length === 1 ? 'group' : 'atom';
}

/**
 * `items` stand for `terms`, one for one. The links of a chain are flat while they are of one kind: `(a + b * c)` has
 * three operands. Then `join` makes one of the rest: `(a and b = c)` has two, of which the second is `(b = c)`.
 */
export function parse<T>(terms: Values, items: readonly T[], join: (rest: readonly T[]) => T): Form<T> {
  if (terms.length === 0) return ATOM;
  const pattern = patternOf(terms);
  const { kind, word } = pattern ?? { kind: formlessKind(terms), word: '' };
  const parts: Part<T>[] = [];
  const keywords: T[] = [];
  const form: Record<string, unknown> = { kind, word, parts, keywords };
  const add = (name: PartName, value: T, role: Role = ROLES[name]): void => {
    parts.push({ name, role, value });
    const earlier = form[name];
    if (Array.isArray(earlier)) earlier.push(value);
    else form[name] = IS_LIST.has(name) ? [value] : value;
  };
  if (pattern === undefined) {
    for (const item of items) add(items.length === 1 ? 'operand' : 'operands', item);
  } else if (pattern.rest === 'chain') {
    const name = pattern.kind === 'set-unification' ? 'sets' : 'operands';
    const goesOn = (link: Pattern | undefined): boolean => link?.rest === 'chain' && link.kind === pattern.kind;
    let start = 0;
    do {
      add(name, items[start]);
      keywords.push(items[start + 1]);
      start += 2;
    } while (goesOn(patternOf(terms.slice(start, start + LONGEST))));
    if (start === items.length - 1) add(name, items[start]);
    else add(name, join(items.slice(start)), 'expression');
  } else {
    const { tokens, rest } = pattern;
    if (rest) form[rest] = [];
    for (let index = 0; index < items.length; index++) {
      const token = tokens[index] ?? rest;
      if (typeof token === 'string') add(token, items[index]);
      else keywords.push(items[index]);
    }
  }
  return form as Form<T>;
}
