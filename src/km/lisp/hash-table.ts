import { Character } from '../syntax/foreign-literals.ts';
import { formatNumber } from '../syntax/number-text.ts';
import { fractionOf, rational } from '../syntax/rational.ts';
import { isNumber, NIL, Sym, type Term } from '../syntax/term.ts';
import { asText } from './arguments.ts';
import { outsideSubset } from './errors.ts';
import { deeper, type Heap } from './heap.ts';
import { eq, eql } from './identity.ts';
import { TextStream } from './text-stream.ts';
import { Cons, KbCons, known, LispArray, LispString, Opaque, Structure, type Value } from './values.ts';

interface Entry {
  readonly key: Value;
  value: Value;
  readonly slot: number;
}

/** Its entries are in SBCL's order: a new one takes the slot that was last freed, or else goes at the end. */
export class HashTable extends Opaque {
  readonly type = 'HASH-TABLE';
  count = 0;
  /** The entries by their keys' canonical form. Only `eq` and `eql` tell keys apart that have the same. */
  private readonly buckets = new Map<unknown, readonly Entry[]>();
  private readonly slots: (Entry | undefined)[] = [];
  private readonly space: { used: number; freed: Value } = { used: 0, freed: NIL };
  private readonly identities = new Map<Value, number>();

  constructor(readonly test: string) {
    super();
  }

  override get parts(): readonly Term[] {
    const slots = this.slots.slice(0, this.space.used);
    return [
      this.test,
      this.space.freed,
      ...slots.flatMap((entry): Term[] => (entry ? [entry.key, entry.value] : ['free'])),
    ];
  }

  get(key: Value, heap: Heap): Value | undefined {
    return this.entryIn(this.buckets.get(this.canonical(key, heap)), key, heap)?.value;
  }

  /** With undefined, takes the key out. */
  set(key: Value, value: Value | undefined, heap: Heap): void {
    const canonical = this.canonical(key, heap);
    const bucket = this.buckets.get(canonical) ?? [];
    const entry = this.entryIn(bucket, key, heap);
    if (entry && value !== undefined) heap.set(entry, 'value', value);
    else if (entry) {
      const others = bucket.filter((other) => other !== entry);
      heap.setEntry(this.buckets, canonical, others.length > 0 ? others : undefined);
      heap.set(this.space, 'freed', heap.cons(entry.slot, this.space.freed));
      this.fill(entry.slot, undefined, heap);
    } else if (value !== undefined) {
      const added = { key, value, slot: this.takeSlot(heap) };
      heap.setEntry(this.buckets, canonical, [...bucket, added]);
      this.fill(added.slot, added, heap);
    }
  }

  clear(heap: Heap): void {
    for (const [key] of this.entries(heap)) this.set(key, undefined, heap);
    heap.set(this.space, 'used', 0);
    heap.set(this.space, 'freed', NIL);
  }

  entries(heap: Heap): [key: Value, value: Value][] {
    heap.pass(this.space.used);
    return this.slots.slice(0, this.space.used).flatMap((entry) => (entry ? [[entry.key, entry.value]] : []));
  }

  private takeSlot(heap: Heap): number {
    const { used, freed } = this.space;
    if (!(freed instanceof Cons)) return heap.set(this.space, 'used', used + 1) - 1;
    heap.set(this.space, 'freed', freed.cdr);
    return Number(freed.car);
  }

  private fill(slot: number, entry: Entry | undefined, heap: Heap): void {
    heap.set(this.slots, slot, entry);
    heap.set<HashTable, 'count'>(this, 'count', this.count + (entry ? 1 : -1));
  }

  private entryIn(bucket: readonly Entry[] | undefined, key: Value, heap: Heap): Entry | undefined {
    if (bucket === undefined || !(this.test === 'EQ' || this.test === 'EQL')) return bucket?.[0];
    heap.pass(bucket.length);
    return bucket.find((entry) => (this.test === 'EQ' ? eq : eql)(entry.key, key));
  }

  private canonical(key: Value, heap: Heap): unknown {
    if (this.test === 'STRING=') return asText(key);
    if (key instanceof Sym) return key;
    if (key instanceof KbCons && !this.test.startsWith('EQUAL')) return KbCons;
    const isObject = known(key) instanceof Opaque && !(key instanceof LispString);
    if (isObject && this.partsOf(key, heap) === undefined) return key;
    const out = new TextStream(heap);
    const write = (part: Value, depth: number): void => {
      const parts = this.partsOf(part, heap);
      if (parts === undefined) return out.write(`${this.atomText(part)} `);
      out.write(`(${part instanceof Structure || part instanceof Cons ? part.type : ''} `);
      for (const item of parts) write(item, deeper(depth));
      out.write(')');
    };
    write(key, 0);
    return out.text;
  }

  private partsOf(value: Value, heap: Heap): Value[] | undefined {
    if (this.test === 'EQUALP') {
      if (value instanceof HashTable) throw outsideSubset('hash table as the key of an EQUALP table');
      if (value instanceof LispArray || value instanceof Structure) return value.items;
      if (value instanceof LispString) return value.characters;
    }
    if (!(value instanceof Cons && this.test.startsWith('EQUAL'))) return undefined;
    return heap.itemsAndTail(value).flat();
  }

  private atomText(value: Value): string {
    const loosely = this.test === 'EQUALP';
    if (isNumber(value)) return formatNumber(loosely ? rational(...fractionOf(value)) : value);
    if (value instanceof LispString) return JSON.stringify(value.text);
    if (value instanceof Character) return `#\\${loosely ? value.text.toLowerCase() : value.text}`;
    if (!this.identities.has(known(value))) this.identities.set(value, this.identities.size);
    return `@${this.identities.get(value)}`;
  }
}
