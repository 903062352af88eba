import { NIL } from '../../syntax/term.ts';
import { keywords } from '../arguments.ts';
import { wrongType } from '../errors.ts';
import { HashTable } from '../hash-table.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { MultipleValues, truth, type Value } from '../values.ts';

/** The last is Allegro's. */
const TESTS = ['EQ', 'EQL', 'EQUAL', 'EQUALP', 'STRING='];

export function asHashTable(value: Value): HashTable {
  if (value instanceof HashTable) return value;
  throw wrongType(value, 'a hash table');
}

export const hashTableFunctions: Table<Builtin> = {
  'MAKE-HASH-TABLE': takes(0, ANY, (args, lisp) => {
    const { test } = keywords(args, ['test', 'size', 'rehash-size', 'rehash-threshold', 'synchronized']);
    const name = test === undefined ? 'EQL' : lisp.asFunction(test).name;
    if (!TESTS.includes(name)) throw wrongType(test ?? NIL, `one of ${TESTS.join(', ')}`);
    lisp.heap.allocate(12);
    return new HashTable(name);
  }),
  GETHASH: takes(2, 3, ([key, table, fallback = NIL], { heap }) => {
    const value = asHashTable(table).get(key, heap);
    return new MultipleValues([value ?? fallback, truth(value !== undefined)]);
  }),
  '(SETF GETHASH)': takes(3, 4, ([value, key, table], { heap }) => {
    asHashTable(table).set(key, value, heap);
    return value;
  }),
  REMHASH: takes(2, 2, ([key, table], { heap }) => {
    const had = asHashTable(table).get(key, heap) !== undefined;
    asHashTable(table).set(key, undefined, heap);
    return truth(had);
  }),
  CLRHASH: takes(1, 1, ([table], { heap }) => {
    asHashTable(table).clear(heap);
    return table;
  }),
  'HASH-TABLE-COUNT': takes(1, 1, ([table]) => asHashTable(table).count),
  MAPHASH: takes(2, 2, ([visit, table], lisp) => {
    for (const entry of asHashTable(table).entries(lisp.heap)) lisp.apply(visit, entry);
    return NIL;
  }),
};
