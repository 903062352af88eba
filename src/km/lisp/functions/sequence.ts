import { Character } from '../../syntax/foreign-literals.ts';
import { NIL, Sym, sym } from '../../syntax/term.ts';
import { asCharacter, asCons, asIndex, asString, bounds, keywords } from '../arguments.ts';
import { checkType } from '../declarations.ts';
import { wrongType } from '../errors.ts';
import { checkLength } from '../heap.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { Cons, isTrue, LispArray, LispString, type Value } from '../values.ts';
import { nthcdr } from './lists.ts';
import { keyOf } from './matching.ts';

/** A copy of the items of a list, a string or a vector. */
export function elements(sequence: Value, lisp: Interpreter): Value[] {
  if (sequence === NIL || sequence instanceof Cons) return lisp.heap.items(sequence);
  lisp.heap.pass(length(sequence, lisp));
  return sequence instanceof LispString ? sequence.characters : [...asVector(sequence).items];
}

function asVector(sequence: Value): LispArray {
  if (sequence instanceof LispArray && !sequence.dimensions) return sequence;
  throw wrongType(sequence, 'a list, a string or a vector');
}

function length(sequence: Value, lisp: Interpreter): number {
  if (sequence === NIL || sequence instanceof Cons) return lisp.heap.items(sequence).length;
  return sequence instanceof LispString ? sequence.text.length : asVector(sequence).items.length;
}

/** The item, if the array can hold it. */
export function fittingItem(item: Value, { traits: { elementType } }: LispArray, lisp: Interpreter): Value {
  if (elementType !== undefined) checkType(item, elementType, 'An item of this array', lisp);
  return item;
}

/** A new sequence of the same kind as `model`. */
export function sequenceLike(model: Value, items: Value[], lisp: Interpreter): Value {
  if (model instanceof LispString) return lisp.heap.string(items.map(asCharacter).join(''));
  return model instanceof LispArray
    ? lisp.heap.array(items, undefined, { elementType: model.traits.elementType })
    : lisp.heap.list(items);
}

export function sequenceOfType(type: Value, items: Value[], lisp: Interpreter): Value {
  const head = type instanceof Cons ? type.car : type;
  const name = head instanceof Sym ? head.name.replace('SIMPLE-', '') : '';
  if (name === 'VECTOR' || name === 'ARRAY') return lisp.heap.array(items);
  if (name === 'LIST') return lisp.heap.list(items);
  if (name === 'STRING') return lisp.heap.string(items.map(asCharacter).join(''));
  throw wrongType(type, 'LIST, STRING or VECTOR');
}

/** Puts new items into the places of the first ones. */
export function overwrite(sequence: Value, items: readonly Value[], lisp: Interpreter): Value {
  const { heap } = lisp;
  if (sequence instanceof LispString) {
    const text = items.map(asCharacter).join('') + sequence.text.slice(items.length);
    if (text !== sequence.text) heap.set(sequence, 'text', text);
  } else if (sequence instanceof LispArray) {
    for (const [i, item] of items.entries()) heap.set(sequence.items, i, fittingItem(item, sequence, lisp));
  } else {
    for (const [i, cons] of heap.conses(sequence).entries()) if (cons.car !== items[i]) heap.set(cons, 'car', items[i]);
  }
  return sequence;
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

function reverseInPlace([sequence]: readonly Value[], lisp: Interpreter): Value {
  const items = elements(sequence, lisp).reverse();
  return sequence instanceof Cons
    ? lisp.heap.relink(lisp.heap.conses(sequence).reverse())
    : overwrite(sequence, items, lisp);
}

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
  LENGTH: takes(1, 1, ([sequence], lisp) => length(sequence, lisp)),
  ELT: takes(2, 2, ([sequence, index], lisp) => {
    if (sequence instanceof Cons) return asCons(nthcdr(index, sequence, lisp.heap)).car;
    const at = asIndex(index, length(sequence, lisp) - 1);
    return sequence instanceof LispArray ? sequence.items[at] : Character.of(asString(sequence)[at]);
  }),
  '(SETF ELT)': takes(3, 3, ([item, sequence, index], lisp) =>
    sequence instanceof LispArray || sequence instanceof LispString
      ? lisp.call(sym('(SETF AREF)'), item, sequence, index)
      : lisp.heap.set(asCons(nthcdr(index, sequence, lisp.heap)), 'car', item),
  ),
  SUBSEQ: takes(2, 3, ([sequence, start, end], lisp) => {
    const range = bounds(length(sequence, lisp), start, end);
    if (sequence instanceof LispString) return sequence.text.slice(...range);
    return sequenceLike(sequence, elements(sequence, lisp).slice(...range), lisp);
  }),
  'COPY-SEQ': takes(1, 1, ([sequence], lisp) => sequenceLike(sequence, elements(sequence, lisp), lisp)),
  REVERSE: takes(1, 1, ([sequence], lisp) => sequenceLike(sequence, elements(sequence, lisp).reverse(), lisp)),
  NREVERSE: takes(1, 1, reverseInPlace),
  CONCATENATE: takes(1, ANY, ([type, ...sequences], lisp) => {
    checkLength(sequences.reduce((total: number, sequence) => total + length(sequence, lisp), 0));
    const isText =
      type instanceof Sym && type.name === 'STRING' && sequences.every((part) => part instanceof LispString);
    if (isText) return sequences.map(asString).join('');
    const items = sequences.flatMap((sequence) => elements(sequence, lisp));
    return sequenceOfType(type, items, lisp);
  }),
  FILL: takes(2, ANY, ([sequence, filler, ...rest], lisp) => {
    const options = keywords(rest, ['start', 'end']);
    const items = elements(sequence, lisp);
    return overwrite(sequence, items.fill(filler, ...bounds(items.length, options.start, options.end)), lisp);
  }),
  REPLACE: takes(2, ANY, replace),
  REDUCE: takes(2, ANY, reduce),
};
