// Lists as sets, tables and trees. The standard leaves the order of a set open; here it is SBCL's.
import { NIL } from '../../syntax/term.ts';
import { asCons, car, cdr, keywords } from '../arguments.ts';
import { deeper, type Heap } from '../heap.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type Builtin, type Table } from '../operator.ts';
import { Cons, truth, type Value } from '../values.ts';
import { keyOf, searchVariants, TEST_KEYWORDS, testOf } from './matching.ts';

type Contains = (items: readonly Value[], item: Value) => boolean;

function membership(rest: readonly Value[], lisp: Interpreter): Contains {
  const options = keywords(rest, TEST_KEYWORDS);
  const key = keyOf(options, lisp);
  const test = testOf(options, lisp);
  return (items, item) => {
    const sought = key(item);
    return items.some((other) => test(sought, key(other)));
  };
}

function setOperation(operate: (a: Value[], b: Value[], contains: Contains) => Value[] | boolean): Builtin {
  return [
    2,
    ANY,
    ([a, b, ...rest], lisp) => {
      const result = operate(lisp.heap.items(a), lisp.heap.items(b), membership(rest, lisp));
      return typeof result === 'boolean' ? truth(result) : lisp.heap.list(result);
    },
  ];
}

function lacking(a: readonly Value[], b: readonly Value[], contains: Contains): Value[] {
  return a.filter((item) => !contains(b, item)).reverse();
}

/** The first tail of a list whose head matches. */
function findTail(value: Value, matches: (item: Value) => boolean, heap: Heap): Value {
  let rest = value;
  for (; rest !== NIL && !matches(car(rest)); rest = cdr(rest)) heap.pass(1);
  return rest;
}

function association(name: string, field: 'car' | 'cdr'): Table<Builtin> {
  return searchVariants(name, [], ({ matches, subject }, { heap }) =>
    car(findTail(subject, (pair) => pair !== NIL && matches(asCons(pair)[field]), heap)),
  );
}

/** Copies a tree, but for the parts for which `replace` has something else. */
function rebuild(tree: Value, replace: (part: Value) => Value | undefined, heap: Heap, depth = 0): Value {
  const items: Value[] = [];
  for (let rest = tree; ; rest = rest.cdr) {
    const replacement = replace(rest);
    if (replacement !== undefined || !(rest instanceof Cons)) return heap.list(items, replacement ?? rest);
    heap.allocate(1);
    items.push(rebuild(rest.car, replace, heap, deeper(depth)));
  }
}

const union = setOperation((a, b, contains) => {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return lacking(long, short, contains).concat(short);
});
const intersection = setOperation((a, b, contains) => a.filter((item) => contains(b, item)).reverse());
const difference = setOperation((a, b, contains) => (b.length === 0 ? a : lacking(a, b, contains)));

export const setFunctions: Table<Builtin> = {
  ...searchVariants('MEMBER', [], ({ matches, subject }, { heap }) => findTail(subject, matches, heap)),
  ...association('ASSOC', 'car'),
  ...association('RASSOC', 'cdr'),
  ...searchVariants(
    'SUBST',
    [],
    ({ matches, subject, replacement }, { heap }) =>
      rebuild(subject, (part) => (matches(part) ? replacement : undefined), heap),
    { takesReplacement: true },
  ),
  SUBLIS: [
    2,
    ANY,
    ([table, tree, ...rest], lisp) => {
      const options = keywords(rest, TEST_KEYWORDS);
      const key = keyOf(options, lisp);
      const test = testOf(options, lisp);
      const pairs = lisp.heap.items(table).map(asCons);
      return rebuild(tree, (part) => pairs.find((pair) => test(key(part), pair.car))?.cdr, lisp.heap);
    },
  ],
  'COPY-TREE': [1, 1, ([tree], { heap }) => rebuild(tree, () => undefined, heap)],
  ADJOIN: [
    2,
    ANY,
    ([item, items, ...rest], lisp) =>
      membership(rest, lisp)(lisp.heap.items(items), item) ? items : lisp.heap.cons(item, items),
  ],
  UNION: union,
  NUNION: union,
  INTERSECTION: intersection,
  NINTERSECTION: intersection,
  'SET-DIFFERENCE': difference,
  'NSET-DIFFERENCE': difference,
  'SET-EXCLUSIVE-OR': setOperation((a, b, contains) => lacking(b, a, contains).concat(lacking(a, b, contains))),
  SUBSETP: setOperation((a, b, contains) => a.every((item) => contains(b, item))),
};
