import { NIL } from '../../syntax/term.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { primary, truth, type Value } from '../values.ts';
import { nconc } from './lists.ts';
import { elements, sequenceOfType } from './sequence.ts';

/** Calls a function on the first item of each column, then on the second, until one runs out. */
function* results(callee: Value, columns: readonly (readonly Value[])[], lisp: Interpreter): Generator<Value> {
  const count = columns.reduce((least, column) => Math.min(least, column.length), ANY);
  for (let i = 0; i < count; i++) {
    const args = columns.map((column) => column[i]);
    yield primary(lisp.apply(callee, args));
  }
}

function overLists(part: 'items' | 'conses', gather: 'list' | 'join' | 'drop'): Builtin {
  return takes(2, ANY, ([callee, ...lists], lisp) => {
    const columns = lists.map((each) => lisp.heap[part](each));
    const values = [...results(callee, columns, lisp)];
    if (gather === 'drop') return lists[0];
    return gather === 'list' ? lisp.heap.list(values) : nconc(values, lisp.heap);
  });
}

/** Stops at the first result whose truth is `stopsAt`. `answer` gets that result, if there was one. */
function quantifier({ stopsAt }: { stopsAt: boolean }, answer: (found: Value | undefined) => Value): Builtin {
  return takes(2, ANY, ([test, ...sequences], lisp) => {
    const columns = sequences.map((each) => elements(each, lisp));
    for (const value of results(test, columns, lisp)) {
      if ((value !== NIL) === stopsAt) return answer(value);
    }
    return answer(undefined);
  });
}

export const mappingFunctions: Table<Builtin> = {
  MAPCAR: overLists('items', 'list'),
  MAPCAN: overLists('items', 'join'),
  MAPC: overLists('items', 'drop'),
  MAPLIST: overLists('conses', 'list'),
  MAPCON: overLists('conses', 'join'),
  MAPL: overLists('conses', 'drop'),
  MAP: takes(3, ANY, ([type, callee, ...sequences], lisp) => {
    const columns = sequences.map((each) => elements(each, lisp));
    const values = [...results(callee, columns, lisp)];
    return type === NIL ? NIL : sequenceOfType(type, values, lisp);
  }),
  SOME: quantifier({ stopsAt: true }, (found) => found ?? NIL),
  NOTANY: quantifier({ stopsAt: true }, (found) => truth(found === undefined)),
  EVERY: quantifier({ stopsAt: false }, (found) => truth(found === undefined)),
  NOTEVERY: quantifier({ stopsAt: false }, (found) => truth(found !== undefined)),
};
