import { keywords } from '../arguments.ts';
import { equal } from '../equality.ts';
import { deeper } from '../heap.ts';
import { eq, eql } from '../identity.ts';
import type { Interpreter } from '../interpreter.ts';
import { type Builtin, type Table, takes } from '../operator.ts';
import { isOfType, TYPES, typeOf } from '../types.ts';
import { Cons, known, truth, Unknown, type Value } from '../values.ts';
import { testOf } from './matching.ts';

function typeTest(type: string): Builtin {
  return takes(1, 1, ([value]) =>
    truth(TYPES[type](value instanceof Unknown ? (value.example ?? known(value)) : value)),
  );
}

function treeEqual([first, second, ...rest]: readonly Value[], lisp: Interpreter): Value {
  const leavesMatch = testOf(keywords(rest, ['test', 'test-not']), lisp);
  const treesMatch = (a: Value, b: Value, depth: number): boolean => {
    let [left, right] = [a, b];
    for (; left instanceof Cons && right instanceof Cons; [left, right] = [left.cdr, right.cdr]) {
      lisp.heap.pass(1);
      if (!treesMatch(left.car, right.car, deeper(depth))) return false;
    }
    return !(left instanceof Cons || right instanceof Cons) && leavesMatch(left, right);
  };
  return truth(treesMatch(first, second, 0));
}

const SUFFIXED =
  'SYMBOL KEYWORD CONS LIST NUMBER COMPLEX REAL RATIONAL INTEGER FLOAT CHARACTER STRING VECTOR ARRAY FUNCTION STREAM';

export const predicateFunctions: Table<Builtin> = {
  ...Object.fromEntries(SUFFIXED.split(' ').map((type) => [`${type}P`, typeTest(type)])),
  'HASH-TABLE-P': typeTest('HASH-TABLE'),
  ATOM: typeTest('ATOM'),
  NULL: typeTest('NULL'),
  NOT: typeTest('NULL'),
  TYPEP: takes(2, 2, ([value, type], lisp) => truth(isOfType(value, lisp.heap.toCode(type), lisp))),
  'TYPE-OF': takes(1, 1, ([value], { heap }) => heap.fromTerm(typeOf(value))),
  'TREE-EQUAL': takes(2, 4, treeEqual),
  EQ: takes(2, 2, ([a, b]) => truth(eq(a, b))),
  EQL: takes(2, 2, ([a, b]) => truth(eql(a, b))),
  EQUAL: takes(2, 2, ([a, b], { heap }) => truth(equal(a, b, 'equal', heap))),
  EQUALP: takes(2, 2, ([a, b], { heap }) => truth(equal(a, b, 'equalp', heap))),
};
