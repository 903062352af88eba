import { NIL } from '../../syntax/term.ts';
import { asCons, asIndex, car, cdr, keywords } from '../arguments.ts';
import { checkLength, type Heap } from '../heap.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { Cons, truth, type Value } from '../values.ts';

const ORDINALS = ['FIRST', 'SECOND', 'THIRD', 'FOURTH', 'FIFTH', 'SIXTH', 'SEVENTH', 'EIGHTH', 'NINTH', 'TENTH'];

/** A function and its `setf`, for a path as in the middle of `CADR`: its last letter is the first step. */
function accessor(name: string, path: string): [string, Builtin][] {
  const follow = (value: Value, steps: string): Value => {
    let reached = value;
    for (let i = steps.length - 1; i >= 0; i--) reached = steps[i] === 'A' ? car(reached) : cdr(reached);
    return reached;
  };
  const field = path[0] === 'A' ? 'car' : 'cdr';
  return [
    [name, takes(1, 1, ([value]) => follow(value, path))],
    [
      `(SETF ${name})`,
      takes(2, 2, ([item, value], { heap }) => heap.set(asCons(follow(value, path.slice(1))), field, item)),
    ],
  ];
}

function paths(maxLength: number): string[] {
  return maxLength === 0
    ? []
    : ['A', 'D'].flatMap((step) => [step, ...paths(maxLength - 1).map((rest) => step + rest)]);
}

export function nthcdr(count: Value, value: Value, heap: Heap): Value {
  let rest = value;
  for (let left = asIndex(count); left > 0 && rest !== NIL; left--) {
    heap.pass(1);
    rest = cdr(rest);
  }
  return rest;
}

/** Joins lists by changing the last cons of each. */
export function nconc(lists: readonly Value[], heap: Heap): Value {
  return lists.reduceRight((tail, value, index) => {
    if (index === lists.length - 1) return value;
    const last = heap.conses(value).at(-1);
    if (last && last.cdr !== tail) heap.set(last, 'cdr', tail);
    return last ? value : tail;
  }, NIL);
}

function copyList(value: Value, heap: Heap, copy = (item: Value): Value => item): Value {
  const [items, tail] = heap.itemsAndTail(value);
  return heap.list(items.map(copy), tail);
}

function replacing(field: 'car' | 'cdr'): Builtin {
  return takes(2, 2, ([cons, item], { heap }) => {
    heap.set(asCons(cons), field, item);
    return cons;
  });
}

function butLast(join: (kept: readonly Cons[], heap: Heap) => Value): Builtin {
  return takes(1, 2, ([value, count = 1], { heap }) => {
    const conses = heap.conses(value);
    return join(conses.slice(0, Math.max(0, conses.length - asIndex(count))), heap);
  });
}

export const listFunctions: Table<Builtin> = {
  ...Object.fromEntries([
    ...paths(4).flatMap((path) => accessor(`C${path}R`, path)),
    ...ORDINALS.flatMap((name, index) => accessor(name, `A${'D'.repeat(index)}`)),
    ...accessor('REST', 'D'),
  ]),
  CONS: takes(2, 2, ([first, rest], { heap }) => heap.cons(first, rest)),
  LIST: takes(0, ANY, (items, { heap }) => heap.list(items)),
  'LIST*': takes(1, ANY, (items, { heap }) => heap.list(items.slice(0, -1), items.at(-1))),
  'MAKE-LIST': takes(1, 3, ([length, ...rest], { heap }) => {
    const filler = keywords(rest, ['initial-element'])['initial-element'] ?? NIL;
    return heap.list(Array.from({ length: checkLength(asIndex(length)) }, () => filler));
  }),
  ENDP: takes(1, 1, ([value]) => truth(value === NIL || !asCons(value))),
  'LIST-LENGTH': takes(1, 1, ([value], { heap }) => heap.items(value).length),
  NTHCDR: takes(2, 2, ([count, value], { heap }) => nthcdr(count, value, heap)),
  NTH: takes(2, 2, ([index, value], { heap }) => car(nthcdr(index, value, heap))),
  '(SETF NTH)': takes(3, 3, ([item, index, value], { heap }) =>
    heap.set(asCons(nthcdr(index, value, heap)), 'car', item),
  ),
  LAST: takes(1, 2, ([value, count = 1], { heap }) => {
    const conses = heap.conses(value);
    return conses[Math.max(0, conses.length - asIndex(count))] ?? conses.at(-1)?.cdr ?? NIL;
  }),
  BUTLAST: butLast((kept, heap) => heap.list(kept.map((cons) => cons.car))),
  NBUTLAST: butLast((kept, heap) => heap.relink(kept)),
  LDIFF: takes(2, 2, ([value, tail], { heap }) => {
    const conses = heap.conses(value);
    const end = conses.findIndex((cons) => cons === tail);
    if (end < 0 && conses.at(-1)?.cdr !== tail) return copyList(value, heap);
    return heap.list((end < 0 ? conses : conses.slice(0, end)).map((cons) => cons.car));
  }),
  APPEND: takes(0, ANY, (lists, { heap }) =>
    lists.slice(0, -1).reduceRight((tail, value) => heap.list(heap.items(value), tail), lists.at(-1) ?? NIL),
  ),
  NCONC: takes(0, ANY, (lists, { heap }) => nconc(lists, heap)),
  REVAPPEND: takes(2, 2, ([value, tail], { heap }) => heap.list(heap.items(value).reverse(), tail)),
  RPLACA: replacing('car'),
  RPLACD: replacing('cdr'),
  'COPY-LIST': takes(1, 1, ([value], { heap }) => copyList(value, heap)),
  'COPY-ALIST': takes(1, 1, ([value], { heap }) =>
    copyList(value, heap, (item) => (item instanceof Cons ? heap.cons(item.car, item.cdr) : item)),
  ),
  ACONS: takes(3, 3, ([key, value, rest], { heap }) => heap.cons(heap.cons(key, value), rest)),
  PAIRLIS: takes(2, 3, ([keys, values, rest], { heap }) => {
    const items = heap.items(values);
    const pairs = heap.items(keys).map((key, index) => heap.cons(key, items[index] ?? NIL));
    return heap.list(pairs.reverse(), rest);
  }),
};
