import { toDouble, withinTolerance } from '../syntax/arithmetic.ts';
import { hashTerm, sameTerm } from '../syntax/equality.ts';
import { isNumber, List, NIL, Sym, type Term } from '../syntax/term.ts';
import { identical, sameNote } from '../terms/notes.ts';
import { isExistential, isNothing, isStructure } from '../terms/shapes.ts';
import { SHORT, type Values } from '../terms/term-lists.ts';
import { W } from '../terms/words.ts';
import type { Store } from './store.ts';

/** KM's `=`: numbers are equal within the tolerance, sets and bags in any order, and no two `(a …)` ever are. */
export class ValueEquality {
  /** For each name's id, the last pass of `distinct` that met it. */
  private seenIn = new Float64Array(0);
  private pass = 0;

  constructor(private readonly store: Store) {}

  equal(a: Term, b: Term): boolean {
    if (a instanceof Sym || b instanceof Sym || a === NIL) return a === b || (isNothing(a) && isNothing(b));
    const { tolerance } = this.store.state;
    if (isNumber(a) && isNumber(b)) return isNumber(tolerance) ? withinTolerance(a, b, tolerance) : sameTerm(a, b);
    if (!(a instanceof List && b instanceof List)) return a === b;
    if (isExistential(a)) return false;
    const [kind] = a.items;
    if (kind !== W.set && !isStructure(a)) return identical(a, b);
    if (kind !== b.items[0] || !sameNote(a, b)) return false;
    if (kind === W.set) return this.sameSet(a.items, b.items);
    // KM quirk: two function terms are never equal, against the manual.
    if (kind === W.function || a.items.length !== b.items.length) return false;
    return kind === W.bag ? this.sameBag(a.items, b.items) : a.items.every((item, i) => this.equal(item, b.items[i]));
  }

  sameSet(a: Values, b: Values): boolean {
    const covers = (whole: Values, part: Values): boolean => {
      const index = new ValueIndex(this, this.bucketWidth(), whole);
      return part.every((value) => index.has(value));
    };
    return covers(a, b) && covers(b, a);
  }

  private sameBag(a: Values, b: Values): boolean {
    const unmatched = b.slice();
    return a.every((item) => {
      const index = unmatched.findIndex((other) => this.equal(item, other));
      return index >= 0 && unmatched.splice(index, 1).length > 0;
    });
  }

  private bucketWidth(): number {
    const { tolerance } = this.store.state;
    return Math.max(isNumber(tolerance) ? 2 * toDouble(tolerance) : 0, 1e-6);
  }

  /** Resolves unified names, and keeps the first of each group of equal values. */
  distinct(unresolved: Values): Values {
    const values = this.store.resolveAll(unresolved);
    if (values.length < 2) return values;
    const pass = ++this.pass;
    let others: ValueIndex | undefined;
    let kept: Term[] | undefined;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      let isNew: boolean;
      if (value instanceof Sym) {
        if (value.id >= this.seenIn.length) this.grow(value.id);
        isNew = this.seenIn[value.id] !== pass;
        this.seenIn[value.id] = pass;
      } else {
        others ??= new ValueIndex(this, this.bucketWidth(), []);
        isNew = !others.has(value);
        if (isNew) others.add(value);
      }
      if (isNew) kept?.push(value);
      else kept ??= values.slice(0, i);
    }
    return kept ?? values;
  }

  /** The values that are not among `old`. Names are told apart as they are written, and a list is always new. */
  added(values: Values, old: Values): Values {
    if (old.length === 0) return values;
    const pass = ++this.pass;
    for (const value of old) {
      if (!(value instanceof Sym)) continue;
      if (value.id >= this.seenIn.length) this.grow(value.id);
      this.seenIn[value.id] = pass;
    }
    return values.filter((value) => !(value instanceof Sym) || this.seenIn[value.id] !== pass);
  }

  private grow(id: number): void {
    const larger = new Float64Array(2 * id + 1024);
    larger.set(this.seenIn);
    this.seenIn = larger;
  }
}

/** Finds an equal value without comparing against every one. */
class ValueIndex {
  private readonly few: Term[] = [];
  private buckets: Map<number, Term[]> | undefined = undefined;

  constructor(
    private readonly equality: ValueEquality,
    private readonly width: number,
    values: Values,
  ) {
    for (const value of values) this.add(value);
  }

  add(value: Term): void {
    if (this.buckets === undefined) {
      if (this.few.push(value) <= SHORT) return;
      this.buckets = new Map();
      for (const earlier of this.few) this.add(earlier);
      return;
    }
    const key = this.keyOf(value);
    const bucket = this.buckets.get(key);
    if (bucket) bucket.push(value);
    else this.buckets.set(key, [value]);
  }

  has(value: Term): boolean {
    const holds = (bucket: Values | undefined): boolean => !!bucket?.some((other) => this.equality.equal(value, other));
    if (this.buckets === undefined) return holds(this.few);
    const key = this.keyOf(value);
    if (holds(this.buckets.get(key))) return true;
    return isNumber(value) && (holds(this.buckets.get(key - 1)) || holds(this.buckets.get(key + 1)));
  }

  /** Equal values have the same key, but for numbers, whose keys may be neighbours. */
  private keyOf(value: Term): number {
    return isNumber(value) ? Math.floor(toDouble(value) / this.width) : looseHash(value);
  }
}

/** Blind to numbers, and to order and repeats inside a set. */
function looseHash(value: Term): number {
  if (isNumber(value) || isNothing(value)) return 0;
  if (!(value instanceof List)) return hashTerm(value);
  return value.items[0] === W.set ? 1 : value.items.reduce<number>((sum, item) => (sum + looseHash(item)) | 0, 2);
}
