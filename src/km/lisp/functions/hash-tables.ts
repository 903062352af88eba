import { Character } from '../../syntax/foreign-literals.ts';
import { formatNumber } from '../../syntax/number-text.ts';
import { fractionOf, rational } from '../../syntax/rational.ts';
import { isNumber, NIL, Sym } from '../../syntax/term.ts';
import { asText, keywords } from '../arguments.ts';
import { wrongType } from '../errors.ts';
import { deeper, type Heap } from '../heap.ts';
import type { Interpreter } from '../interpreter.ts';
import { MultipleValues } from '../lisp-host.ts';
import { ANY, type Builtin, type Table } from '../operator.ts';
import { TextStream } from '../text-stream.ts';
import { Cons, LispArray, Opaque, Structure, truth, type Value } from '../values.ts';

/** The last is Allegro's. */
const TESTS = ['EQ', 'EQL', 'EQUAL', 'EQUALP', 'STRING='];

/** An entry that is removed keeps its place with no value, so that a rollback restores the order too. */
interface Entry {
  readonly key: Value;
  value: Value | undefined;
}

class HashTable extends Opaque {
  readonly type = 'HASH-TABLE';
  count = 0;
  private readonly table = new Map<unknown, Entry>();
  private readonly identities = new Map<Value, number>();

  constructor(private readonly test: string) {
    super();
  }

  override get parts(): readonly Value[] {
    return [
      this.test,
      ...[...this.table.values()].flatMap(({ key, value }) => [key, truth(value !== undefined), value ?? NIL]),
    ];
  }

  get(key: Value, heap: Heap): Value | undefined {
    return this.table.get(this.canonical(key, heap))?.value;
  }

  set(key: Value, value: Value | undefined, heap: Heap): void {
    const canonical = this.canonical(key, heap);
    const entry = this.table.get(canonical);
    const change = Number(value !== undefined) - Number(entry?.value !== undefined);
    if (change !== 0) heap.set<HashTable, 'count'>(this, 'count', this.count + change);
    if (entry) heap.set(entry, 'value', value);
    else if (value !== undefined) heap.setEntry(this.table, canonical, { key, value });
  }

  /** In the order of insertion, as in SBCL. */
  entries(lisp: Interpreter): [key: Value, value: Value][] {
    lisp.heap.pass(this.table.size);
    return [...this.table.values()].flatMap(({ key, value }) => (value === undefined ? [] : [[key, value]]));
  }

  /** The same for keys that the table's test finds equal. */
  private canonical(key: Value, heap: Heap): unknown {
    if (this.test === 'STRING=') return asText(key);
    if (key instanceof Sym || (key instanceof Opaque && this.partsOf(key, heap) === undefined)) return key;
    const out = new TextStream(heap);
    const write = (part: Value, depth: number): void => {
      const parts = this.partsOf(part, heap);
      out.write(parts ? `(${part instanceof Opaque ? part.type : ''} ` : `${this.atomText(part)} `);
      for (const item of parts ?? []) write(item, deeper(depth));
      if (parts) out.write(')');
    };
    write(key, 0);
    return out.text;
  }

  private partsOf(value: Value, heap: Heap): Value[] | undefined {
    if (value instanceof LispArray || value instanceof Structure) {
      return this.test === 'EQUALP' ? value.items : undefined;
    }
    if (!(value instanceof Cons && this.test.startsWith('EQUAL'))) return undefined;
    const conses = heap.conses(value);
    return [...conses.map((cons) => cons.car), conses[conses.length - 1].cdr];
  }

  private atomText(value: Value): string {
    const loosely = this.test === 'EQUALP';
    if (isNumber(value)) return formatNumber(loosely ? rational(...fractionOf(value)) : value);
    if (typeof value === 'string') return JSON.stringify(loosely ? value.toLowerCase() : value);
    if (value instanceof Character) return `#\\${loosely ? value.text.toLowerCase() : value.text}`;
    if (!this.identities.has(value)) this.identities.set(value, this.identities.size);
    return `@${this.identities.get(value)}`;
  }
}

export function asHashTable(value: Value): HashTable {
  if (value instanceof HashTable) return value;
  throw wrongType(value, 'a hash table');
}

export const hashTableFunctions: Table<Builtin> = {
  'MAKE-HASH-TABLE': [
    0,
    ANY,
    (args, lisp) => {
      const { test } = keywords(args, ['test', 'size', 'rehash-size', 'rehash-threshold']);
      const name = test === undefined ? 'EQL' : lisp.asFunction(test).name;
      if (!TESTS.includes(name)) throw wrongType(test ?? NIL, `one of ${TESTS.join(', ')}`);
      lisp.heap.allocate(12);
      return new HashTable(name);
    },
  ],
  GETHASH: [
    2,
    3,
    ([key, table, fallback = NIL], { heap }) => {
      const value = asHashTable(table).get(key, heap);
      return new MultipleValues([value ?? fallback, truth(value !== undefined)]);
    },
  ],
  '(SETF GETHASH)': [
    3,
    4,
    ([value, key, table], { heap }) => {
      asHashTable(table).set(key, value, heap);
      return value;
    },
  ],
  REMHASH: [
    2,
    2,
    ([key, table], { heap }) => {
      const had = asHashTable(table).get(key, heap) !== undefined;
      asHashTable(table).set(key, undefined, heap);
      return truth(had);
    },
  ],
  CLRHASH: [
    1,
    1,
    ([table], lisp) => {
      for (const [key] of asHashTable(table).entries(lisp)) asHashTable(table).set(key, undefined, lisp.heap);
      return table;
    },
  ],
  'HASH-TABLE-COUNT': [1, 1, ([table]) => asHashTable(table).count],
  MAPHASH: [
    2,
    2,
    ([visit, table], lisp) => {
      for (const entry of asHashTable(table).entries(lisp)) lisp.apply(visit, entry);
      return NIL;
    },
  ],
};
