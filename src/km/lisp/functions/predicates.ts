import { eql, equal } from '../equality.ts';
import type { Builtin, Table } from '../operator.ts';
import { isOfType, TYPES } from '../types.ts';
import { truth } from '../values.ts';

function typeTest(type: string): Builtin {
  return [1, 1, ([value]) => truth(TYPES[type](value))];
}

const SUFFIXED =
  'SYMBOL KEYWORD CONS LIST NUMBER REAL RATIONAL INTEGER FLOAT CHARACTER STRING VECTOR ARRAY FUNCTION STREAM';

export const predicateFunctions: Table<Builtin> = {
  ...Object.fromEntries(SUFFIXED.split(' ').map((type) => [`${type}P`, typeTest(type)])),
  'HASH-TABLE-P': typeTest('HASH-TABLE'),
  ATOM: typeTest('ATOM'),
  NULL: typeTest('NULL'),
  NOT: typeTest('NULL'),
  TYPEP: [2, 2, ([value, type], lisp) => truth(isOfType(value, lisp.heap.toTerm(type), lisp))],
  EQ: [2, 2, ([a, b]) => truth(eql(a, b))],
  EQL: [2, 2, ([a, b]) => truth(eql(a, b))],
  EQUAL: [2, 2, ([a, b], { heap }) => truth(equal(a, b, 'equal', heap))],
  EQUALP: [2, 2, ([a, b], { heap }) => truth(equal(a, b, 'equalp', heap))],
};
