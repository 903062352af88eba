import { getOrMake } from '../common/collections.ts';
import { isNumber, type KmNumber, List, printTerm, Sym, sym, type Term, W } from '../km/index.ts';
import type { Claim } from './claims.ts';
import { CompareError } from './compare-error.ts';
import { splitAtNames } from './names.ts';

const MAX_PARTS = 1_000_000;
const MAX_NESTING = 900;
const UNORDERED: readonly Term[] = [W.set, W.bag];

/** A label that is still free, or an instance that no label has taken. */
export interface Unknown {
  readonly name: Sym;
  /** A label has claims and an instance has traits. */
  claims: readonly Claim[];
  traits: readonly string[];
  /** False if it occurs only inside strings. */
  isValue: boolean;
  occurrences: number;
  colour: number;
  partner?: Unknown;
}

/** Stands for any value that it accepts, and for the same one wherever it occurs. */
export interface Wildcard {
  accepts(value: Term): boolean;
  value?: Term;
}

interface Part {
  readonly term: Term;
  /** A hash that two shapes share if they can match. */
  colour: number;
}

export interface Group extends Part {
  /** A `set` lacks its head, `:set` or `:bag`. A `text` is a string, cut around the names in it. */
  readonly kind: 'list' | 'set' | 'text';
  readonly items: Shape[];
  readonly unknowns: boolean;
  readonly wildcards: boolean;
}

/** A value, reduced to what comparing needs. */
export type Shape =
  | (Part & { readonly kind: 'constant'; readonly key: Sym | string })
  | (Part & { readonly kind: 'number'; readonly value: KmNumber })
  | (Part & { readonly kind: 'unknown'; readonly unknown: Unknown })
  | (Part & { readonly kind: 'wildcard'; readonly wildcard: Wildcard })
  | Group;

export function isGroup(shape: Shape): shape is Group {
  return 'items' in shape;
}

export function hasUnknowns(shape: Shape): boolean {
  return isGroup(shape) ? shape.unknowns : shape.kind === 'unknown';
}

export function hasWildcards(shape: Shape): boolean {
  return isGroup(shape) ? shape.wildcards : shape.kind === 'wildcard';
}

export function unknownsIn(shape: Shape, found: Unknown[] = []): Unknown[] {
  if (shape.kind === 'unknown') found.push(shape.unknown);
  else if (isGroup(shape) && shape.unknowns) for (const item of shape.items) unknownsIn(item, found);
  return found;
}

/** What `term` counts as when it is compared: `value`. */
export function constant(term: Term, value: Term = term): Shape {
  if (isNumber(value)) return { kind: 'number', term, colour: 0, value };
  const key = value instanceof Sym || typeof value === 'string' ? value : `\0${printTerm(value)}`;
  return { kind: 'constant', term, colour: 0, key };
}

export function group(kind: Group['kind'], term: Term, items: Shape[]): Group {
  return { kind, term, colour: 0, items, unknowns: items.some(hasUnknowns), wildcards: items.some(hasWildcards) };
}

/** How one side of a comparison reads its anonymous names. */
export interface Reading {
  /** The shape of a name whose meaning is settled, or undefined for an unknown. */
  known(name: Sym): Shape | undefined;
  /** True if this word of a string is a name, and not mere text. */
  isName(word: Sym): boolean;
}

/** One side of a comparison. Matching leaves its marks on the shapes, so a side serves once. */
export interface Side {
  readonly shapes: readonly Shape[];
  readonly unknowns: readonly Unknown[];
  readonly parts: number;
}

/** `ready` has the shapes of those values that are not to be built. Throws `CompareError` for an answer that is too large. */
export function sideOf(values: readonly Term[], reading: Reading, ready?: ReadonlyMap<Term, Shape>): Side {
  const builder = new ShapeBuilder(reading);
  const shapes = values.map((value) => ready?.get(value) ?? builder.build(value));
  return { shapes, unknowns: [...builder.unknowns.values()], parts: builder.parts };
}

class ShapeBuilder {
  readonly unknowns = new Map<Sym, Unknown>();
  parts = 0;

  constructor(private readonly reading: Reading) {}

  build(term: Term, depth = 0): Shape {
    this.parts++;
    if (this.parts > MAX_PARTS) throw tooLarge(`has more than ${MAX_PARTS.toLocaleString('en')} parts`);
    if (depth > MAX_NESTING) throw tooLarge(`is nested more than ${MAX_NESTING} deep`);
    if (term instanceof Sym && term.isAnonymous) return this.name(term, { isValue: true });
    if (typeof term === 'string') return this.text(term);
    if (!(term instanceof List)) return constant(term);
    const isSet = UNORDERED.includes(term.items[0]);
    const items: Shape[] = [];
    for (let index = isSet ? 1 : 0; index < term.items.length; index++) {
      items.push(this.build(term.items[index], depth + 1));
    }
    return group(isSet ? 'set' : 'list', term, items);
  }

  private name(name: Sym, { isValue }: Pick<Unknown, 'isValue'>): Shape {
    const known = this.reading.known(name);
    if (known) return known;
    const make = (): Unknown => ({ name, claims: [], traits: [], isValue, occurrences: 0, colour: 0 });
    const unknown = getOrMake(this.unknowns, name, make);
    unknown.isValue ||= isValue;
    unknown.occurrences++;
    return { kind: 'unknown', term: name, colour: 0, unknown };
  }

  private text(text: string): Shape {
    const items: Shape[] = [];
    let pending = '';
    splitAtNames(text).forEach((part, index) => {
      if (index % 2 === 1 && this.reading.isName(sym(part))) {
        items.push(constant(pending), this.name(sym(part), { isValue: false }));
        pending = '';
      } else {
        pending += part;
      }
    });
    return items.length === 0 ? constant(text) : group('text', text, [...items, constant(pending)]);
  }
}

function tooLarge(how: string): CompareError {
  return new CompareError('size-limit', `The answer ${how}.`, 'Check its count, or ask for a part of it.');
}
