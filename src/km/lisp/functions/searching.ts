import { NIL } from '../../syntax/term.ts';
import { asInteger, bounds, type Keywords, keywords } from '../arguments.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { Cons, isTrue, LispArray, type Value } from '../values.ts';
import { type ItemSearch, keyOf, searchVariants, TEST_KEYWORDS, testOf } from './matching.ts';
import { elements, overwrite, sequenceLike } from './sequence.ts';

const RANGE = ['start', 'end', 'from-end'];

/** The indexes from `start` up to `end` that pass, in the order of the search, and no more than `limit`. */
function indexesWhere(
  [start, end]: readonly number[],
  options: Keywords,
  limit: number,
  passes: (index: number) => boolean,
): number[] {
  const found: number[] = [];
  for (let i = start; i < end && found.length < limit; i++) {
    const index = isTrue(options['from-end']) ? start + end - 1 - i : i;
    if (passes(index)) found.push(index);
  }
  return found;
}

function find(
  { matches, subject, options }: ItemSearch,
  lisp: Interpreter,
  limit = ANY,
): { items: Value[]; indexes: number[] } {
  const items = elements(subject, lisp);
  const most = isTrue(options.count) ? Number(asInteger(options.count)) : limit;
  const range = bounds(items.length, options.start, options.end);
  return { items, indexes: indexesWhere(range, options, most, (index) => matches(items[index])) };
}

/** Takes the items at the indexes out of a sequence, whose items are `items`. */
type Removal = (sequence: Value, items: readonly Value[], indexes: readonly number[], lisp: Interpreter) => Value;

function others<Item>(items: readonly Item[], indexes: readonly number[]): Item[] {
  const unwanted = new Set(indexes);
  return items.filter((_, index) => !unwanted.has(index));
}

const fromCopy: Removal = (sequence, items, indexes, lisp) => sequenceLike(sequence, others(items, indexes), lisp);

const inPlace: Removal = (sequence, items, indexes, lisp) => {
  const { heap } = lisp;
  if (indexes.length === 0) return sequence;
  if (sequence instanceof Cons) return heap.relink(others(heap.conses(sequence), indexes));
  const kept = others(items, indexes);
  if (sequence instanceof LispArray && sequence.traits.hasFillPointer) {
    overwrite(sequence, kept, lisp);
    heap.onRollback(() => sequence.items.push(...items.slice(kept.length)));
    sequence.items.length = kept.length;
    return sequence;
  }
  // SBCL moves each item down before it tests it, and then answers with a shorter vector.
  overwrite(sequence, indexes.includes(items.length - 1) ? [...kept, ...items.slice(-1)] : kept, lisp);
  return sequenceLike(sequence, kept, lisp);
};

function removing(removal: Removal): (search: ItemSearch, lisp: Interpreter) => Value {
  return (search, lisp) => {
    const { items, indexes } = find(search, lisp);
    return removal(search.subject, items, indexes, lisp);
  };
}

function substituting(store: typeof sequenceLike): (search: ItemSearch, lisp: Interpreter) => Value {
  return (search, lisp) => {
    const { items, indexes } = find(search, lisp);
    for (const index of indexes) items[index] = search.replacement;
    return store(search.subject, items, lisp);
  };
}

/** Of equal items the last stays, or with `:from-end` the first. */
const withoutDuplicates = (removal: Removal): Builtin =>
  takes(1, ANY, ([sequence, ...rest], lisp) => {
    const options = keywords(rest, [...TEST_KEYWORDS, ...RANGE]);
    const items = elements(sequence, lisp);
    const keys = items.map(keyOf(options, lisp));
    const test = testOf(options, lisp);
    const [start, end] = bounds(items.length, options.start, options.end);
    const isRepeat = (i: number): boolean =>
      isTrue(options['from-end'])
        ? indexesWhere([start, i], {}, 1, (j) => test(keys[j], keys[i])).length > 0
        : indexesWhere([i + 1, end], {}, 1, (j) => test(keys[i], keys[j])).length > 0;
    return removal(sequence, items, indexesWhere([start, end], {}, ANY, isRepeat), lisp);
  });

interface Subsequence {
  readonly keys: readonly Value[];
  readonly start: number;
}

function ofTwoSequences(
  run: (a: Subsequence, b: Subsequence, test: (a: Value, b: Value) => boolean, options: Keywords) => Value,
): Builtin {
  return takes(2, ANY, ([a, b, ...rest], lisp) => {
    const options = keywords(rest, [...TEST_KEYWORDS, 'from-end', 'start1', 'end1', 'start2', 'end2']);
    const subsequence = (sequence: Value, side: number): Subsequence => {
      const items = elements(sequence, lisp);
      const [start, end] = bounds(items.length, options[`start${side}`], options[`end${side}`]);
      return { keys: items.slice(start, end).map(keyOf(options, lisp)), start };
    };
    return run(subsequence(a, 1), subsequence(b, 2), testOf(options, lisp), options);
  });
}

export const searchFunctions: Table<Builtin> = {
  ...searchVariants('FIND', RANGE, (search, lisp) => {
    const { items, indexes } = find(search, lisp, 1);
    return items[indexes[0]] ?? NIL;
  }),
  ...searchVariants('POSITION', RANGE, (search, lisp) => find(search, lisp, 1).indexes[0] ?? NIL),
  ...searchVariants('COUNT', RANGE, (search, lisp) => find(search, lisp).indexes.length),
  ...searchVariants('REMOVE', [...RANGE, 'count'], removing(fromCopy)),
  ...searchVariants('DELETE', [...RANGE, 'count'], removing(inPlace)),
  ...searchVariants('SUBSTITUTE', [...RANGE, 'count'], substituting(sequenceLike), { takesReplacement: true }),
  ...searchVariants('NSUBSTITUTE', [...RANGE, 'count'], substituting(overwrite), { takesReplacement: true }),
  'REMOVE-DUPLICATES': withoutDuplicates(fromCopy),
  'DELETE-DUPLICATES': withoutDuplicates(inPlace),
  SEARCH: ofTwoSequences((part, whole, test, options) => {
    const startsAt = (at: number): boolean => part.keys.every((key, i) => test(key, whole.keys[at + i]));
    const [found] = indexesWhere([0, whole.keys.length - part.keys.length + 1], options, 1, startsAt);
    return found === undefined ? NIL : whole.start + found;
  }),
  MISMATCH: ofTwoSequences((a, b, test, options) => {
    const fromEnd = isTrue(options['from-end']);
    const [left, right] = [a.keys, b.keys].map((keys) => (fromEnd ? keys.toReversed() : keys));
    let same = 0;
    while (same < left.length && same < right.length && test(left[same], right[same])) same++;
    if (same === left.length && same === right.length) return NIL;
    return a.start + (fromEnd ? left.length - same : same);
  }),
};
