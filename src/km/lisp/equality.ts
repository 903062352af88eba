import { compareNumbers } from '../syntax/arithmetic.ts';
import { sameTerm } from '../syntax/equality.ts';
import { Character } from '../syntax/foreign-literals.ts';
import { isNumber } from '../syntax/term.ts';
import { deeper, type Heap } from './heap.ts';
import { Cons, LispArray, Structure, type Value } from './values.ts';

/** A string has no identity of its own here, so equal strings are `eql`. */
export function eql(a: Value, b: Value): boolean {
  return sameTerm(a, b);
}

export function equal(a: Value, b: Value, test: 'equal' | 'equalp', heap: Heap, depth = 0): boolean {
  let left = a;
  let right = b;
  while (left !== right && left instanceof Cons && right instanceof Cons) {
    heap.pass(1);
    if (!equal(left.car, right.car, test, heap, deeper(depth))) return false;
    left = left.cdr;
    right = right.cdr;
  }
  if (eql(left, right)) return true;
  if (test === 'equal') return false;
  if (isNumber(left)) return isNumber(right) && compareNumbers(left, right) === 0;
  if (typeof left === 'string') return typeof right === 'string' && left.toLowerCase() === right.toLowerCase();
  if (left instanceof Character) {
    return right instanceof Character && left.text.toLowerCase() === right.text.toLowerCase();
  }
  if (!(hasItems(left) && hasItems(right)) || left.type !== right.type) return false;
  if (left instanceof LispArray && right instanceof LispArray && String(left.dimensions) !== String(right.dimensions)) {
    return false;
  }
  const { items } = right;
  heap.pass(items.length);
  return (
    left.items.length === items.length &&
    left.items.every((item, i) => equal(item, items[i], test, heap, deeper(depth)))
  );
}

function hasItems(value: Value): value is LispArray | Structure {
  return value instanceof LispArray || value instanceof Structure;
}
