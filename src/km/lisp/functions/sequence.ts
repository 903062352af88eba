import { Character } from '../../syntax/foreign-literals.ts';
import { NIL, Sym } from '../../syntax/term.ts';
import { asCharacter, asCons, asIndex, asString, bounds, keywords } from '../arguments.ts';
import { wrongType } from '../errors.ts';
import { checkLength } from '../heap.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type Builtin, type Table } from '../operator.ts';
import { Cons, isTrue, LispArray, type Value } from '../values.ts';
import { nthcdr } from './lists.ts';
import { keyOf } from './matching.ts';

/** A copy of the items of a list, a string or a vector. */
export function elements(sequence: Value, lisp: Interpreter): Value[] {
  if (sequence === NIL || sequence instanceof Cons) return lisp.heap.items(sequence);
  lisp.heap.pass(length(sequence, lisp));
  return sequence instanceof LispArray
    ? [...sequence.items]
    : asString(sequence)
        .split('')
        .map((text) => Character.of(text));
}

function length(sequence: Value, lisp: Interpreter): number {
  if (typeof sequence === 'string') return sequence.length;
  if (sequence instanceof LispArray && !sequence.dimensions) return sequence.items.length;
  if (sequence === NIL || sequence instanceof Cons) return lisp.heap.items(sequence).length;
  throw wrongType(sequence, 'a list, a string or a vector');
}

/** A new sequence of the same kind as `model`. */
export function sequenceLike(model: Value, items: Value[], lisp: Interpreter): Value {
  if (typeof model === 'string') return items.map(asCharacter).join('');
  return model instanceof LispArray ? lisp.heap.array(items) : lisp.heap.list(items);
}

export function sequenceOfType(type: Value, items: Value[], lisp: Interpreter): Value {
  const head = type instanceof Cons ? type.car : type;
  const name = head instanceof Sym ? head.name.replace('SIMPLE-', '') : '';
  if (name === 'VECTOR' || name === 'ARRAY') return lisp.heap.array(items);
  if (name === 'LIST' || name === 'STRING') return sequenceLike(name === 'LIST' ? NIL : '', items, lisp);
  throw wrongType(type, 'LIST, STRING or VECTOR');
}

/** Puts new items into a list or a vector. A string cannot change, so it gives a new one. */
function overwrite(sequence: Value, items: Value[], lisp: Interpreter): Value {
  if (typeof sequence === 'string') return sequenceLike(sequence, items, lisp);
  if (sequence instanceof LispArray) for (const [i, item] of items.entries()) lisp.heap.set(sequence.items, i, item);
  else for (const [i, cons] of lisp.heap.conses(sequence).entries()) lisp.heap.set(cons, 'car', items[i] ?? cons.car);
  return sequence;
}

/** Stable, and right for a predicate that is only asked whether one item comes before another. */
function mergeSort<Item>(items: Item[], precedes: (a: Item, b: Item) => boolean): Item[] {
  if (items.length < 2) return items;
  const left = mergeSort(items.slice(0, items.length >> 1), precedes);
  const right = mergeSort(items.slice(items.length >> 1), precedes);
  return interleave(left, right, precedes);
}

function interleave<Item>(left: Item[], right: Item[], precedes: (a: Item, b: Item) => boolean): Item[] {
  let i = 0;
  let j = 0;
  const merged: Item[] = [];
  while (merged.length < left.length + right.length) {
    if (i === left.length || (j < right.length && precedes(right[j], left[i]))) {
      merged.push(right[j]);
      j++;
    } else {
      merged.push(left[i]);
      i++;
    }
  }
  return merged;
}

const sort: Builtin = [
  2,
  4,
  ([sequence, predicate, ...rest], lisp) => {
    const key = keyOf(keywords(rest, ['key']), lisp);
    const keyed = elements(sequence, lisp).map((item) => ({ item, key: key(item) }));
    const sorted = mergeSort(keyed, (a, b) => lisp.call(predicate, a.key, b.key) !== NIL);
    return overwrite(
      sequence,
      sorted.map(({ item }) => item),
      lisp,
    );
  },
];

function merge([type, first, second, predicate, ...rest]: readonly Value[], lisp: Interpreter): Value {
  const key = keyOf(keywords(rest, ['key']), lisp);
  const precedes = (a: Value, b: Value): boolean => lisp.call(predicate, key(a), key(b)) !== NIL;
  return sequenceOfType(type, interleave(elements(first, lisp), elements(second, lisp), precedes), lisp);
}

function replace([target, source, ...rest]: readonly Value[], lisp: Interpreter): Value {
  const options = keywords(rest, ['start1', 'end1', 'start2', 'end2']);
  const items = elements(target, lisp);
  const offered = elements(source, lisp);
  const [start, end] = bounds(items.length, options.start1, options.end1);
  const taken = offered.slice(...bounds(offered.length, options.start2, options.end2)).slice(0, end - start);
  for (const [index, item] of taken.entries()) items[start + index] = item;
  return overwrite(target, items, lisp);
}

const reverse: Builtin = [1, 1, ([sequence], lisp) => sequenceLike(sequence, elements(sequence, lisp).reverse(), lisp)];

function reduce([combine, sequence, ...rest]: readonly Value[], lisp: Interpreter): Value {
  const options = keywords(rest, ['key', 'from-end', 'start', 'end', 'initial-value']);
  const all = elements(sequence, lisp);
  const items = all.slice(...bounds(all.length, options.start, options.end)).map(keyOf(options, lisp));
  const fromEnd = isTrue(options['from-end']);
  if (fromEnd) items.reverse();
  if (options['initial-value'] !== undefined) items.unshift(options['initial-value']);
  if (items.length === 0) return lisp.call(combine);
  return items.reduce((sofar, item) => (fromEnd ? lisp.call(combine, item, sofar) : lisp.call(combine, sofar, item)));
}

export const sequenceFunctions: Table<Builtin> = {
  LENGTH: [1, 1, ([sequence], lisp) => length(sequence, lisp)],
  ELT: [
    2,
    2,
    ([sequence, index], lisp) => {
      if (sequence instanceof Cons) return asCons(nthcdr(index, sequence, lisp.heap)).car;
      const at = asIndex(index, length(sequence, lisp) - 1);
      return sequence instanceof LispArray ? sequence.items[at] : Character.of(asString(sequence)[at]);
    },
  ],
  '(SETF ELT)': [
    3,
    3,
    ([item, sequence, index], { heap }) =>
      sequence instanceof LispArray
        ? heap.set(sequence.items, asIndex(index, sequence.items.length - 1), item)
        : heap.set(asCons(nthcdr(index, sequence, heap)), 'car', item),
  ],
  SUBSEQ: [
    2,
    3,
    ([sequence, start, end], lisp) => {
      const range = bounds(length(sequence, lisp), start, end);
      if (typeof sequence === 'string') return sequence.slice(...range);
      return sequenceLike(sequence, elements(sequence, lisp).slice(...range), lisp);
    },
  ],
  'COPY-SEQ': [1, 1, ([sequence], lisp) => sequenceLike(sequence, elements(sequence, lisp), lisp)],
  REVERSE: reverse,
  NREVERSE: reverse,
  CONCATENATE: [
    1,
    ANY,
    ([type, ...sequences], lisp) => {
      checkLength(sequences.reduce((total: number, sequence) => total + length(sequence, lisp), 0));
      const isText =
        type instanceof Sym && type.name === 'STRING' && sequences.every((part) => typeof part === 'string');
      if (isText) return sequences.join('');
      return sequenceOfType(
        type,
        sequences.flatMap((sequence) => elements(sequence, lisp)),
        lisp,
      );
    },
  ],
  FILL: [
    2,
    ANY,
    ([sequence, filler, ...rest], lisp) => {
      const options = keywords(rest, ['start', 'end']);
      const items = elements(sequence, lisp);
      return overwrite(sequence, items.fill(filler, ...bounds(items.length, options.start, options.end)), lisp);
    },
  ],
  REPLACE: [2, ANY, replace],
  MERGE: [4, 6, merge],
  SORT: sort,
  'STABLE-SORT': sort,
  REDUCE: [2, ANY, reduce],
};
