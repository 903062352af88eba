import { DOT } from '../syntax/foreign-literals.ts';
import { MAX_NESTING } from '../syntax/limits.ts';
import { KmError } from '../syntax/problem.ts';
import { List, list, NIL, type Term } from '../syntax/term.ts';
import { VECTOR_LITERAL } from '../syntax/term-reader.ts';
import { sketch, wrongType } from './errors.ts';
import type { LispHost } from './lisp-host.ts';
import { type ArrayTraits, Cons, KbCons, LispArray, LispString, type Value } from './values.ts';

/** Of one list, string or array. */
const MAX_LENGTH = 1_000_000;
/** What one call from KM may allocate, in cells of about the size of a cons. Garbage counts too. */
const MAX_CELLS = 10_000_000;
/** How many items a built-in function may pass for one step of the budget. */
const ITEMS_A_STEP = 32;
/** A list of fewer cells is cheaper to convert again than to remember. */
const WORTH_SHARING = 64;

type Conversion = (atom: Value) => Term;

interface Converted {
  readonly term: Term;
  readonly cells: number;
  /** It is known to keep within the nesting limit down to here. */
  readonly depth: number;
}

export function checkLength(length: number): number {
  if (length <= MAX_LENGTH) return length;
  throw new KmError('size-limit', `A Lisp list, string or array is circular, or longer than ${MAX_LENGTH} items.`);
}

/** Gives the depth of the next level of a walk over nested data. */
export function deeper(depth: number): number {
  if (depth < MAX_NESTING) return depth + 1;
  throw new KmError('size-limit', `Lisp data is circular, or nests more than ${MAX_NESTING} deep.`);
}

function changesKb(value: Value): KmError {
  const message = `Lisp changes ${sketch(value)} in place. In the original that changes what KM holds, and km-test cannot follow it.`;
  return new KmError('unsupported', message, { fix: 'Change a copy, made with COPY-SEQ or COPY-TREE.' });
}

/** Makes, walks and changes Lisp data. The work counts against the budget, and each change can be rolled back. */
export class Heap {
  private cells = 0;
  private work = 0;

  constructor(private readonly host: LispHost) {}

  /** Starts the count afresh, for a new call from KM. */
  reset(): void {
    this.cells = 0;
    this.work = 0;
  }

  pass(items: number): void {
    this.work += items;
    while (this.work >= ITEMS_A_STEP) {
      this.host.step();
      this.work -= ITEMS_A_STEP;
    }
  }

  allocate(cells: number): void {
    this.cells += cells;
    if (this.cells > MAX_CELLS) {
      throw new KmError('size-limit', `One call of Lisp has used more than ${MAX_CELLS} cells of memory.`);
    }
    this.pass(cells);
  }

  set<Holder, Key extends keyof Holder>(holder: Holder, key: Key, value: Holder[Key]): Holder[Key] {
    if (holder instanceof KbCons || (holder instanceof LispString && holder.isShared)) throw changesKb(holder);
    const old = holder[key];
    this.onRollback(() => {
      holder[key] = old;
    });
    holder[key] = value;
    return value;
  }

  /** With undefined, takes the key out. */
  setEntry<Key, Entry>(table: Map<Key, Entry>, key: Key, entry: Entry | undefined): void {
    const put = (value: Entry | undefined): unknown =>
      value === undefined ? table.delete(key) : table.set(key, value);
    const old = table.get(key);
    this.onRollback(() => put(old));
    put(entry);
  }

  onRollback(undo: () => void): void {
    this.allocate(3);
    this.host.onRollback(undo);
  }

  cons(car: Value, cdr: Value): Cons {
    this.allocate(1);
    return new Cons(car, cdr);
  }

  list(items: readonly Value[], tail: Value = NIL): Value {
    this.allocate(checkLength(items.length));
    return items.reduceRight((rest, item) => new Cons(item, rest), tail);
  }

  string(text: string): LispString {
    this.allocate(1 + (checkLength(text.length) >> 5));
    return new LispString(text);
  }

  array(items: Value[], dimensions?: readonly number[], traits?: ArrayTraits): LispArray {
    this.allocate(2 + checkLength(items.length));
    return new LispArray(items, dimensions, traits);
  }

  /** The conses of a list, which may be dotted. */
  conses(value: Value): Cons[] {
    if (value !== NIL && !(value instanceof Cons)) throw wrongType(value, 'a list');
    const conses: Cons[] = [];
    for (let rest: Value = value; rest instanceof Cons; rest = rest.cdr) {
      conses.push(rest);
      checkLength(conses.length);
    }
    this.pass(conses.length);
    return conses;
  }

  /** The items of a list, and what follows its dot: `(a b . c)` gives `[[a, b], c]`, and `(a b)` gives `[[a, b], NIL]`. */
  itemsAndTail(value: Value): [items: Value[], tail: Value] {
    const conses = this.conses(value);
    return [conses.map((cons) => cons.car), conses.at(-1)?.cdr ?? NIL];
  }

  items(value: Value): Value[] {
    const [items, tail] = this.itemsAndTail(value);
    if (tail !== NIL) throw wrongType(value, 'a list without a dot');
    return items;
  }

  /** Makes a list of these very conses, in this order. */
  relink(conses: readonly Cons[], tail: Value = NIL): Value {
    return conses.reduceRight((rest, cons) => {
      if (cons.cdr !== rest) this.set(cons, 'cdr', rest);
      return cons;
    }, tail);
  }

  /** A bare string in the term is one of KM's. With `isKbs`, so are its lists. */
  fromTerm(term: Term, isKbs = false): Value {
    if (typeof term === 'string') return new LispString(term, true);
    if (!(term instanceof List) || term === NIL) return term;
    const [head, contents] = term.items;
    if (head === VECTOR_LITERAL && contents instanceof List) return this.array(this.items(this.fromTerm(contents)));
    const items = term.items.map((item) => this.fromTerm(item, isKbs));
    const tail = items.at(-2) === DOT ? items.splice(-2)[1] : NIL;
    this.allocate(checkLength(items.length));
    return items.reduceRight(
      (rest, item, i) => (isKbs ? new KbCons(item, rest, term, i) : new Cons(item, rest, i === 0 ? term : undefined)),
      tail,
    );
  }

  /** Its strings stay the objects that they are. */
  toCode(value: Value): Term {
    return this.toTerm(value, (atom) => atom);
  }

  /**
   * `convert` gives the term for each atom, and for the dot of a dotted list. A large list that occurs twice is converted
   * once. It counts twice all the same, since KM will walk it twice.
   */
  toTerm(value: Value, convert: Conversion): Term {
    return value instanceof Cons ? this.listToTerm(value, convert, 0, new Map()) : convert(value);
  }

  private listToTerm(value: Cons, convert: Conversion, depth: number, converted: Map<Cons, Converted>): Term {
    const known = converted.get(value);
    if (known && depth <= known.depth) {
      this.allocate(known.cells);
      return known.term;
    }
    const cellsBefore = this.cells;
    const conses = this.conses(value);
    const inner = deeper(depth);
    const items = conses.map(({ car }) =>
      car instanceof Cons ? this.listToTerm(car, convert, inner, converted) : convert(car),
    );
    const tail = conses[conses.length - 1].cdr;
    if (tail !== NIL) items.push(convert(DOT), convert(tail));
    const { origin } = value;
    if (origin?.items.length === items.length && origin.items.every((item, i) => item === items[i])) return origin;
    this.allocate(items.length);
    const term = list(items, origin);
    const cells = this.cells - cellsBefore;
    if (cells >= WORTH_SHARING) converted.set(value, { term, cells, depth });
    return term;
  }
}
