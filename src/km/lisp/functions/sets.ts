// Lists as sets, tables and trees. The standard leaves the order of a set open; here it is SBCL's.
import { NIL } from '../../syntax/term.ts';
import { asCons, car, cdr, keywords } from '../arguments.ts';
import { checkLength, deeper, type Heap } from '../heap.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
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

/** The conses whose items start the result, and the list that it goes on with. */
type SetOperation = (a: Value, b: Value, sift: Sift) => [conses: Cons[], tail: Value];
/** The conses of `some` whose items are, or are not, among `others`, last first. */
type Sift = (some: Value, wanted: 'in' | 'not in', others: Value) => Cons[];

function setOperation(operate: SetOperation, { reusesConses = false } = {}): Builtin {
  return takes(2, ANY, ([a, b, ...rest], lisp) => {
    const { heap } = lisp;
    const contains = membership(rest, lisp);
    const [conses, tail] = operate(a, b, (some, wanted, others) => {
      const items = heap.items(others);
      return heap
        .conses(some)
        .filter(({ car }) => contains(items, car) === (wanted === 'in'))
        .reverse();
    });
    if (reusesConses) return heap.relink(conses, tail);
    return heap.list(
      conses.map(({ car }) => car),
      tail,
    );
  });
}

function isShorter(a: Value, b: Value): boolean {
  let [left, right] = [a, b];
  for (let count = 0; left instanceof Cons && right instanceof Cons; count = checkLength(count + 1)) {
    [left, right] = [left.cdr, right.cdr];
  }
  return right instanceof Cons;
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

/** Copies a tree, but for the parts for which `replace` has something else. With `shares`, only where it differs. */
function rebuild(
  tree: Value,
  replace: (part: Value) => Value | undefined,
  heap: Heap,
  shares = true,
  depth = 0,
): Value {
  const steps: [cons: Cons, item: Value][] = [];
  for (let rest = tree; ; rest = rest.cdr) {
    const replacement = replace(rest);
    if (replacement !== undefined || !(rest instanceof Cons)) {
      return steps.reduceRight(
        (tail, [cons, item]) => (shares && cons.car === item && cons.cdr === tail ? cons : new Cons(item, tail)),
        replacement ?? rest,
      );
    }
    heap.allocate(2);
    steps.push([rest, rebuild(rest.car, replace, heap, shares, deeper(depth))]);
  }
}

const union: SetOperation = (a, b, sift) => (isShorter(a, b) ? [sift(b, 'not in', a), a] : [sift(a, 'not in', b), b]);
const exclusion: SetOperation = (a, b, sift) => [[...sift(b, 'not in', a), ...sift(a, 'not in', b)], NIL];
const intersection: SetOperation = (a, b, sift) => [sift(a, 'in', b), NIL];
const difference: SetOperation = (a, b, sift) => (b === NIL ? [[], a] : [sift(a, 'not in', b), NIL]);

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
  SUBLIS: takes(2, ANY, ([table, tree, ...rest], lisp) => {
    const options = keywords(rest, TEST_KEYWORDS);
    const key = keyOf(options, lisp);
    const test = testOf(options, lisp);
    const pairs = lisp.heap.items(table).map(asCons);
    return rebuild(tree, (part) => pairs.find((pair) => test(key(part), pair.car))?.cdr, lisp.heap);
  }),
  'COPY-TREE': takes(1, 1, ([tree], { heap }) => rebuild(tree, () => undefined, heap, false)),
  ADJOIN: takes(2, ANY, ([item, items, ...rest], lisp) =>
    membership(rest, lisp)(lisp.heap.items(items), item) ? items : lisp.heap.cons(item, items),
  ),
  UNION: setOperation(union),
  NUNION: setOperation(union, { reusesConses: true }),
  INTERSECTION: setOperation(intersection),
  NINTERSECTION: setOperation(intersection, { reusesConses: true }),
  'SET-DIFFERENCE': setOperation(difference),
  'NSET-DIFFERENCE': setOperation(difference, { reusesConses: true }),
  'SET-EXCLUSIVE-OR': setOperation(exclusion),
  SUBSETP: takes(2, ANY, ([a, b, ...rest], lisp) => {
    const contains = membership(rest, lisp);
    const items = lisp.heap.items(b);
    return truth(lisp.heap.items(a).every((item) => contains(items, item)));
  }),
};
