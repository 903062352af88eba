import { hashTerm } from '../syntax/equality.ts';
import { List, Sym, type Term } from '../syntax/term.ts';
import { identical } from './notes.ts';

/** The answer to an expression, or what a slot stores. */
export type Values = readonly Term[];

export const NONE: readonly never[] = [];

/** Above this length, a list is worth indexing before it is searched many times. */
export const SHORT = 16;

/** Counts terms under `identical`. */
class TermBag {
  private readonly buckets = new Map<number, { term: Term; count: number }[]>();

  constructor(terms: Values = NONE) {
    for (const term of terms) this.add(term);
  }

  has(term: Term): boolean {
    return (this.entry(term)?.count ?? 0) > 0;
  }

  /** True if the bag did not hold the term yet. */
  add(term: Term): boolean {
    const entry = this.entry(term);
    if (entry) {
      entry.count++;
      return entry.count === 1;
    }
    const hash = hashTerm(term);
    this.buckets.set(hash, [...(this.buckets.get(hash) ?? NONE), { term, count: 1 }]);
    return true;
  }

  /** Takes one copy out, if there is one. */
  take(term: Term): boolean {
    const entry = this.entry(term);
    if (entry === undefined || entry.count === 0) return false;
    entry.count--;
    return true;
  }

  private entry(term: Term): { count: number } | undefined {
    return this.buckets.get(hashTerm(term))?.find((entry) => identical(entry.term, term));
  }
}

function indexOf(terms: Values, term: Term): number {
  if (term instanceof Sym) return terms.indexOf(term);
  for (let i = 0; i < terms.length; i++) if (identical(term, terms[i])) return i;
  return -1;
}

export function includes(terms: Values, term: Term): boolean {
  return indexOf(terms, term) >= 0;
}

export function identicalLists(a: Values, b: Values): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!identical(a[i], b[i])) return false;
  return true;
}

/** A test for membership of `terms`, to be asked about `times` times. */
export function memberTest(terms: Values, times: number): (term: Term) => boolean {
  if (terms.length <= SHORT || times <= SHORT) return (term) => includes(terms, term);
  const bag = new TermBag(terms);
  return (term) => bag.has(term);
}

export function without<T extends Term>(terms: readonly T[], unwanted: Values): readonly T[] {
  if (unwanted.length === 0 || terms.length === 0) return terms;
  const isUnwanted = memberTest(unwanted, terms.length);
  return terms.filter((term) => !isUnwanted(term));
}

export function isSubset(part: Values, whole: Values): boolean {
  return part.every(memberTest(whole, part.length));
}

export function sameSet(a: Values, b: Values): boolean {
  return isSubset(a, b) && isSubset(b, a);
}

/** Pairs off equal terms, one for one, and gives what is left of each side. `mayPair` is asked about those on the left. */
export function cancelShared(
  left: Values,
  right: Values,
  mayPair: (term: Term, position: number) => boolean = () => true,
): [Values, Values] {
  if (left.length > SHORT && right.length > SHORT) return cancelByCounting(left, right, mayPair);
  const restOfLeft: Term[] = [];
  const restOfRight = right.slice();
  for (let position = 0; position < left.length; position++) {
    const term = left[position];
    const index = mayPair(term, position) ? indexOf(restOfRight, term) : -1;
    if (index < 0) restOfLeft.push(term);
    else restOfRight.splice(index, 1);
  }
  return [restOfLeft, restOfRight];
}

function cancelByCounting(
  left: Values,
  right: Values,
  mayPair: (term: Term, position: number) => boolean,
): [Values, Values] {
  const inLeft = new TermBag(left.filter(mayPair));
  const inRight = new TermBag(right);
  const restOfLeft: Term[] = [];
  const restOfRight: Term[] = [];
  for (const [position, term] of left.entries()) {
    const isPaired = mayPair(term, position) && inRight.take(term);
    if (!isPaired) restOfLeft.push(term);
  }
  for (const term of right) {
    const isPaired = inLeft.take(term);
    if (!isPaired) restOfRight.push(term);
  }
  return [restOfLeft, restOfRight];
}

/** KM quirk: after the first term of `part`, an expression counts only if it is the very same one, and not if it is a copy. */
export function isSubbag(part: Values, whole: Values): boolean {
  if (part.length > whole.length) return false;
  if (part.length <= 1) return part.length === 0 || includes(whole, part[0]);
  if (!includes(whole, part[0]) || cancelShared(part, whole)[0].length > 0) return false;
  const expressions = part.slice(1).filter((term) => term instanceof List);
  const shared = new Set(expressions.length > 0 ? whole : NONE);
  return expressions.every((expression) => shared.has(expression));
}

/** Keeps the first of each group of equal terms. */
export function distinct<T extends Term>(terms: readonly T[]): readonly T[] {
  if (terms.length < 2) return terms;
  const seen = terms.length > SHORT ? new TermBag() : undefined;
  const kept: T[] = [];
  for (const term of terms) {
    const isNew = seen ? seen.add(term) : !includes(kept, term);
    if (isNew) kept.push(term);
  }
  return kept;
}

/** Keeps the last of each group of equal terms. The choice shows in the order of KM's answers. */
export function distinctLast<T extends Term>(terms: readonly T[]): readonly T[] {
  return terms.length < 2 ? terms : distinct(terms.toReversed()).toReversed();
}

export function concat<T>(a: readonly T[], b: readonly T[]): readonly T[] {
  if (a.length === 0) return b;
  return b.length === 0 ? a : [...a, ...b];
}

/** `flatMap`, which V8 runs several times slower than this loop. */
export function gather<T, R>(items: readonly T[], results: (item: T) => readonly R[]): readonly R[] {
  if (items.length === 1) return results(items[0]);
  const all: R[] = [];
  for (let i = 0; i < items.length; i++) {
    const found = results(items[i]);
    for (let j = 0; j < found.length; j++) all.push(found[j]);
  }
  return all;
}
