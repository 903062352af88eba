import { compareNumbers } from '../syntax/arithmetic.ts';
import { Character } from '../syntax/foreign-literals.ts';
import { isNumber } from '../syntax/term.ts';
import { HashTable } from './hash-table.ts';
import { deeper, type Heap } from './heap.ts';
import { eql } from './identity.ts';
import { Cons, LispArray, LispString, Structure, type Value } from './values.ts';

export function equal(a: Value, b: Value, test: 'equal' | 'equalp', heap: Heap, depth = 0): boolean {
  let left = a;
  let right = b;
  while (left !== right && left instanceof Cons && right instanceof Cons) {
    heap.pass(1);
    if (!equal(left.car, right.car, test, heap, deeper(depth))) return false;
    left = left.cdr;
    right = right.cdr;
  }
  if (left instanceof LispString && right instanceof LispString) {
    return left.text === right.text || (test === 'equalp' && left.text.toLowerCase() === right.text.toLowerCase());
  }
  return eql(left, right) || (test === 'equalp' && areAlike(left, right, heap, depth));
}

/** What `equalp` adds to `equal`. */
function areAlike(left: Value, right: Value, heap: Heap, depth: number): boolean {
  const alike = (a: Value, b: Value | undefined): boolean =>
    b !== undefined && equal(a, b, 'equalp', heap, deeper(depth));
  if (isNumber(left)) return isNumber(right) && compareNumbers(left, right) === 0;
  if (left instanceof Character) {
    return right instanceof Character && left.text.toLowerCase() === right.text.toLowerCase();
  }
  if (left instanceof HashTable) {
    if (!(right instanceof HashTable) || left.test !== right.test || left.count !== right.count) return false;
    return left.entries(heap).every(([key, value]) => alike(value, right.get(key, heap)));
  }
  const [some, others] = [contentsOf(left), contentsOf(right)];
  if (some === undefined || others === undefined || some.shape !== others.shape) return false;
  heap.pass(some.items.length);
  return some.items.length === others.items.length && some.items.every((item, i) => alike(item, others.items[i]));
}

function contentsOf(value: Value): { shape: string; items: readonly Value[] } | undefined {
  if (value instanceof Structure) return { shape: `a ${value.type}`, items: value.items };
  if (value instanceof LispArray) return { shape: value.dimensions?.join() ?? 'vector', items: value.items };
  return value instanceof LispString ? { shape: 'vector', items: value.characters } : undefined;
}
