import { NIL, sym } from '../../syntax/term.ts';
import { asIndex, keywords } from '../arguments.ts';
import { outsideSubset, wrongArgumentCount, wrongType } from '../errors.ts';
import { checkLength } from '../heap.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { upgradedType, zeroOf } from '../types.ts';
import { isTrue, LispArray, LispString, T, type Value } from '../values.ts';
import { elements, fittingItem } from './sequence.ts';

function asArray(value: Value): LispArray {
  if (value instanceof LispArray) return value;
  throw value instanceof LispString ? outsideSubset('such function of strings') : wrongType(value, 'an array');
}

function stackIn(vector: Value): Value[] {
  const { items, traits } = asArray(vector);
  if (traits.hasFillPointer) return items;
  throw wrongType(vector, 'a vector with a fill pointer');
}

function offsetIn(array: Value, subscripts: readonly Value[]): number {
  const dimensions = asArray(array).sizes;
  const rank = dimensions.length;
  if (subscripts.length !== rank) throw wrongArgumentCount('This AREF', subscripts.length + 1, rank + 1, rank + 1);
  return dimensions.reduce((offset, size, axis) => offset * size + asIndex(subscripts[axis], size - 1), 0);
}

function makeArray([shape, ...rest]: readonly Value[], lisp: Interpreter): Value {
  const options = keywords(rest, [
    'initial-element',
    'initial-contents',
    'element-type',
    'adjustable',
    'fill-pointer',
    'displaced-to',
  ]);
  if (isTrue(options['displaced-to'])) throw outsideSubset('displaced arrays');
  const elementType = upgradedType(lisp.heap.toCode(options['element-type'] ?? T));
  if (elementType === sym('CHARACTER')) throw outsideSubset('MAKE-ARRAY of characters');
  const dimensions = (typeof shape === 'number' ? [shape] : lisp.heap.items(shape)).map((size) =>
    checkLength(asIndex(size)),
  );
  const length = dimensions.reduce((product, size) => checkLength(product * size), 1);
  const contents = options['initial-contents'];
  const items =
    contents === undefined
      ? Array.from({ length }, () => options['initial-element'] ?? zeroOf(elementType) ?? 0)
      : dimensions.reduce((rows) => rows.flatMap((row) => elements(row, lisp)), [contents]);
  if (items.length !== length) throw wrongType(contents ?? NIL, `${length} items`);
  const fill = options['fill-pointer'];
  if (isTrue(fill) && fill !== T) items.length = asIndex(fill, length);
  const traits = { elementType, hasFillPointer: isTrue(fill), isAdjustable: isTrue(options.adjustable) };
  const array = lisp.heap.array(items, dimensions.length === 1 ? undefined : dimensions, traits);
  for (const item of items) fittingItem(item, array, lisp);
  return array;
}

const aref: Builtin = takes(1, ANY, ([array, ...subscripts], lisp) =>
  array instanceof LispString
    ? lisp.call(sym('CHAR'), array, ...subscripts)
    : asArray(array).items[offsetIn(array, subscripts)],
);
const setAref: Builtin = takes(2, ANY, ([item, array, ...subscripts], lisp) =>
  array instanceof LispString
    ? lisp.call(sym('(SETF CHAR)'), item, array, ...subscripts)
    : lisp.heap.set(asArray(array).items, offsetIn(array, subscripts), fittingItem(item, asArray(array), lisp)),
);

export const arrayFunctions: Table<Builtin> = {
  VECTOR: takes(0, ANY, (items, { heap }) => heap.array([...items])),
  'MAKE-ARRAY': takes(1, ANY, makeArray),
  AREF: aref,
  SVREF: aref,
  '(SETF AREF)': setAref,
  '(SETF SVREF)': setAref,
  'ARRAY-DIMENSIONS': takes(1, 1, ([array], { heap }) => heap.list(asArray(array).sizes)),
  'ARRAY-DIMENSION': takes(2, 2, ([array, axis]) => {
    const dimensions = asArray(array).sizes;
    return dimensions[asIndex(axis, dimensions.length - 1)];
  }),
  'VECTOR-PUSH-EXTEND': takes(2, 3, ([item, vector], lisp) => {
    const { heap } = lisp;
    const items = stackIn(vector);
    fittingItem(item, asArray(vector), lisp);
    checkLength(items.length + 1);
    heap.onRollback(() => items.pop());
    items.push(item);
    return items.length - 1;
  }),
  'VECTOR-POP': takes(1, 1, ([vector], { heap }) => {
    const items = stackIn(vector);
    const last = items.at(-1);
    if (last === undefined) throw wrongType(vector, 'a vector that has items');
    heap.onRollback(() => items.push(last));
    items.pop();
    return last;
  }),
};
