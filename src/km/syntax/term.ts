import type { Source, Span } from './source.ts';

/** A JavaScript `number` is always a safe integer, and a `bigint` always lies beyond the safe range. */
export type KmNumber = number | bigint | Ratio | Float;

/** Anything KM can read, store or answer. A JavaScript string is a KM string. */
export type Term = Sym | string | KmNumber | List | Foreign;

const NOT_FRAMES = new Set('nil :set :incomplete :seq :bag :args :triple :pair :function'.split(' '));

/** A name. Names are interned and immutable, so `===` compares them. A keyword keeps its colon: `:set`. */
export class Sym {
  /** `_Car7`: an anonymous instance. */
  readonly isAnonymous: boolean;
  /** `?x` */
  readonly isVariable: boolean;
  /** `:set` */
  readonly isKeyword: boolean;
  /** `[Tag]`: a comment tag. */
  readonly isTag: boolean;
  /** The name can have slots, as all can but a whole tag, `nil`, and the heads of sets and structures. */
  readonly isFrame: boolean;
  /** One of 30 bits, for filters that rule a name out of a set at once. */
  readonly bit: number;
  /** A cache, as on a list. It depends on the name alone. */
  traits = 0;

  private constructor(
    readonly name: string,
    /** Dense from 0, so that tables can be arrays. Differs between processes: never store or sort by it. */
    readonly id: number,
  ) {
    const first = name[0];
    this.bit = 1 << (id % 30);
    this.isAnonymous = first === '_';
    this.isVariable = first === '?';
    this.isKeyword = first === ':';
    this.isTag = first === '[';
    this.isFrame = this.isTag ? !name.endsWith(']') : !NOT_FRAMES.has(name);
  }

  private static readonly table = new Map<string, Sym>();

  static intern(name: string): Sym {
    let found = Sym.table.get(name);
    if (found === undefined) {
      // V8 makes a long slice a view of its text. A copy is quicker to read, and lets the text go.
      found = new Sym(name.length > 12 ? [name[0], name.slice(1)].join('') : name, Sym.table.size);
      Sym.table.set(found.name, found);
    }
    return found;
  }
}

export function sym(name: string): Sym {
  return Sym.intern(name);
}

/** In lowest terms, with a denominator above 1. */
export class Ratio {
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}
}

/** Unless it is a double, `value` is already rounded to single precision. */
export class Float {
  constructor(
    readonly value: number,
    readonly isDouble = false,
  ) {}
}

/** A Lisp object that KM can only pass along, such as a character or a function. Compared by identity. */
export abstract class Foreign {
  /** With `readably`, as Lisp's `prin1` would write it; without, as `princ` would. */
  abstract print(readably: boolean): string;
}

/** One expression in a slot of an `every`, a definition or a prototype. Compared by identity. */
export interface Rule {
  readonly kind: 'every' | 'definition' | 'prototype';
  readonly frame: Sym;
  readonly slot: Sym;
  readonly expression: Term;
  readonly span: Span | undefined;
  /** The situation or theory that it was asserted in. A prototype's rule has none. */
  readonly situation?: Sym;
}

/** A `[Tag]` in a rule, with the frame that was `Self` there. */
export interface CommentTag {
  readonly name: Sym;
  readonly self: Term;
  /** Set on the built-in tag that explains a value found through a subslot. */
  readonly subslot?: Sym;
}

/**
 * What the engine remembers about an expression, beside its text. An expression evaluates as it would without one.
 * But tags, paths and heirs decide identity: two copies that differ in them are both kept, and both make their instances.
 */
export interface Note {
  readonly tags: readonly CommentTag[];
  /** The way down to the expression from the `every` that holds it: class, slot, class, slot… */
  readonly path: List | undefined;
  /** The instance that inherited this copy of the expression, and `Self` until one does. */
  readonly heir: Term | undefined;
  readonly rule: Rule | undefined;
  /** The list is there only to carry the note, and stands for its one item. */
  readonly wraps: boolean;
}

/** An immutable list. The only empty one is `NIL`, so make lists with `list`. */
export class List {
  /** Caches, filled on first use by the modules that own them. 0 means not yet. */
  hash = 0;
  traits = 0;
  /** How many terms it holds at any depth. Filled with `traits`. */
  size = 0;

  constructor(
    readonly items: readonly Term[],
    /** With `offset`, the place of the opening parenthesis. Absent on a list that was computed. */
    readonly source?: Source,
    readonly offset = 0,
    readonly note?: Note,
  ) {}

  get span(): Span | undefined {
    return this.source && { source: this.source, offset: this.offset };
  }
}

/** `NIL` and `()`. Lower-case `nil` is an ordinary name to the reader. */
export const NIL = new List([]);

/** Takes ownership of `items`. The new list has the place of `at`, if given. */
export function list(items: readonly Term[], at?: List): List {
  return items.length === 0 ? NIL : new List(items, at?.source, at?.offset);
}

export function isNumber(term: Term | undefined): term is KmNumber {
  return typeof term === 'number' || term instanceof Float || term instanceof Ratio || typeof term === 'bigint';
}

/** None for anything but a list. */
export function itemsOf(term: Term | undefined): readonly Term[] {
  return term instanceof List ? term.items : NIL.items;
}

/** Empty for anything but a name. */
export function nameOf(term: Term | undefined): string {
  return term instanceof Sym ? term.name : '';
}

/** A list of one kind. Narrowing to it leaves other lists possible where the test fails. */
export type Shaped = List & { readonly shaped: true };

export function startsWith(term: Term | undefined, head: Sym): term is Shaped {
  return term instanceof List && term.items[0] === head;
}

/** The heads that the reader gives to `'x`, `#'x`, `#,x`, `` `x ``, `,x` and `,@x`. */
export const QUOTE = sym('QUOTE');
export const FUNCTION = sym('FUNCTION');
export const UNQUOTE = sym('UNQUOTE');
export const BACKQUOTE = sym('BACKQUOTE');
export const COMMA = sym('COMMA');
export const COMMA_AT = sym('COMMA-AT');
