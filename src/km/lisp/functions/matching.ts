// The :test, :test-not and :key arguments, and the -IF and -IF-NOT variants of a function.
import { NIL } from '../../syntax/term.ts';
import { type Keywords, keywords } from '../arguments.ts';
import { eql } from '../identity.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { isTrue, type Result, type Value } from '../values.ts';

export const TEST_KEYWORDS = ['test', 'test-not', 'key'];

export function keyOf({ key }: Keywords, lisp: Interpreter): (item: Value) => Value {
  return isTrue(key) ? (item) => lisp.call(key, item) : (item) => item;
}

/** Compares two things that `keyOf` has already been applied to. */
export function testOf({ test, 'test-not': opposite }: Keywords, lisp: Interpreter): (a: Value, b: Value) => boolean {
  if (test !== undefined) return (a, b) => lisp.call(test, a, b) !== NIL;
  if (opposite !== undefined) return (a, b) => lisp.call(opposite, a, b) === NIL;
  return (a, b) => {
    lisp.heap.pass(1);
    return eql(a, b);
  };
}

export interface ItemSearch {
  readonly matches: (item: Value) => boolean;
  /** What is searched. */
  readonly subject: Value;
  /** The first argument, which is the new item if the function replaces things. */
  readonly replacement: Value;
  readonly options: Keywords;
}

/** `NAME`, which looks for an item, and `NAME-IF` and `NAME-IF-NOT`, which take a predicate in its place. */
export function searchVariants(
  name: string,
  moreKeywords: readonly string[],
  run: (search: ItemSearch, lisp: Interpreter) => Result,
  { takesReplacement = false } = {},
): Table<Builtin> {
  const count = takesReplacement ? 3 : 2;
  const variant = (kind: 'item' | 'if' | 'if-not'): Builtin =>
    takes(count, ANY, (args, lisp) => {
      const [sought, subject] = args.slice(count - 2);
      const options = keywords(args.slice(count), [...(kind === 'item' ? TEST_KEYWORDS : ['key']), ...moreKeywords]);
      const key = keyOf(options, lisp);
      const test = testOf(options, lisp);
      const matches = (item: Value): boolean =>
        kind === 'item' ? test(sought, key(item)) : (lisp.call(sought, key(item)) !== NIL) === (kind === 'if');
      return run({ matches, subject, replacement: args[0], options }, lisp);
    });
  return { [name]: variant('item'), [`${name}-IF`]: variant('if'), [`${name}-IF-NOT`]: variant('if-not') };
}
