import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { truth, type Value } from '../values.ts';

/** What =, /=, <, >, <= and >= each ask of the order of two things. */
export const ORDER_TESTS: readonly ((order: number) => boolean)[] = [
  (order) => order === 0,
  (order) => order !== 0,
  (order) => order < 0,
  (order) => order > 0,
  (order) => order <= 0,
  (order) => order >= 0,
];

/** The endings of the names that ignore case, in the order of `ORDER_TESTS`. */
export const CASELESS_ENDINGS = ['-EQUAL', '-NOT-EQUAL', '-LESSP', '-GREATERP', '-NOT-GREATERP', '-NOT-LESSP'];
export const EXACT_ENDINGS = ['=', '/=', '<', '>', '<=', '>='];

/** The six comparisons, under `names` in the order of `ORDER_TESTS`. The second compares every pair. */
export function comparisons(names: readonly string[], compare: (a: Value, b: Value) => number): Table<Builtin> {
  const rows = ORDER_TESTS.map((holds, kind): [string, Builtin] => [
    names[kind],
    takes(1, ANY, (args, { heap }) => {
      if (args.length === 1) compare(args[0], args[0]);
      for (let i = 1; i < args.length; i++) {
        if (kind === 1) heap.pass(i);
        for (let j = kind === 1 ? 0 : i - 1; j < i; j++) if (!holds(compare(args[j], args[i]))) return truth(false);
      }
      return truth(true);
    }),
  ]);
  return Object.fromEntries(rows);
}
