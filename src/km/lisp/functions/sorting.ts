// The standard leaves open what a sort does to the list that it is given, and to ties. Here both are as in SBCL.
import { NIL } from '../../syntax/term.ts';
import { keywords } from '../arguments.ts';
import type { Interpreter } from '../interpreter.ts';
import { type Builtin, type Table, takes } from '../operator.ts';
import { Cons, type Value } from '../values.ts';
import { keyOf } from './matching.ts';
import { elements, overwrite, sequenceOfType } from './sequence.ts';

type Precedes<Item> = (a: Item, b: Item) => boolean;

/** From this length on, SBCL first looks whether two halves are in order as they stand. */
const LONG_RUN = 8;

function ordering(predicate: Value, options: readonly Value[], lisp: Interpreter): Precedes<Value> {
  const key = keyOf(keywords(options, ['key']), lisp);
  return (a, b) => lisp.call(predicate, key(a), key(b)) !== NIL;
}

function interleave<Item>(left: readonly Item[], right: readonly Item[], precedes: Precedes<Item>): Item[] {
  let i = 0;
  let j = 0;
  const merged: Item[] = [];
  while (merged.length < left.length + right.length) {
    const takesRight = i === left.length || (j < right.length && precedes(right[j], left[i]));
    merged.push(takesRight ? right[j++] : left[i++]);
  }
  return merged;
}

/** Gives the conses in their new order. Three or fewer keep their order, and swap their items. */
function mergeSort(conses: readonly Cons[], precedes: Precedes<Value>, lisp: Interpreter): readonly Cons[] {
  if (conses.length < 4) {
    const items = conses.map((cons) => cons.car);
    for (let i = 1; i < items.length; i++) {
      for (let j = i; j > 0 && precedes(items[j], items[j - 1]); j--)
        [items[j - 1], items[j]] = [items[j], items[j - 1]];
    }
    for (const [i, cons] of conses.entries()) if (cons.car !== items[i]) lisp.heap.set(cons, 'car', items[i]);
    return conses;
  }
  const left = mergeSort(conses.slice(0, conses.length >> 1), precedes, lisp);
  const right = mergeSort(conses.slice(conses.length >> 1), precedes, lisp);
  if (conses.length >= LONG_RUN) {
    if (!precedes(right[0].car, left[left.length - 1].car)) return [...left, ...right];
    if (precedes(right[right.length - 1].car, left[0].car)) return [...right, ...left];
  }
  return interleave(left, right, (a, b) => precedes(a.car, b.car));
}

function heapSort(items: Value[], precedes: Precedes<Value>): Value[] {
  const siftDown = (root: number, size: number): void => {
    const item = items[root];
    let at = root;
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(items[child], items[child + 1])) child++;
      if (!precedes(item, items[child])) break;
      items[at] = items[child];
      at = child;
    }
    items[at] = item;
  };
  for (let root = (items.length >> 1) - 1; root >= 0; root--) siftDown(root, items.length);
  for (let last = items.length - 1; last > 0; last--) {
    [items[0], items[last]] = [items[last], items[0]];
    siftDown(0, last);
  }
  return items;
}

function sorting({ isStable }: { isStable: boolean }): Builtin {
  return takes(2, 4, ([sequence, predicate, ...rest], lisp) => {
    const { heap } = lisp;
    const precedes = ordering(predicate, rest, lisp);
    const items = elements(sequence, lisp);
    if (sequence instanceof Cons) return heap.relink(mergeSort(heap.conses(sequence), precedes, lisp));
    const sorted = isStable
      ? mergeSort(heap.conses(heap.list(items)), precedes, lisp).map((cons) => cons.car)
      : heapSort(items, precedes);
    return overwrite(sequence, sorted, lisp);
  });
}

function merge([type, first, second, predicate, ...rest]: readonly Value[], lisp: Interpreter): Value {
  const { heap } = lisp;
  const precedes = ordering(predicate, rest, lisp);
  const [left, right] = [first, second].map((each) =>
    heap.conses(each instanceof Cons ? each : heap.list(elements(each, lisp))),
  );
  const conses = interleave(left, right, (a, b) => precedes(a.car, b.car));
  const items = conses.map((cons) => cons.car);
  const merged = sequenceOfType(type, items, lisp);
  return merged instanceof Cons ? heap.relink(conses) : merged;
}

export const sortFunctions: Table<Builtin> = {
  SORT: sorting({ isStable: false }),
  'STABLE-SORT': sorting({ isStable: true }),
  MERGE: takes(4, 6, merge),
};
