// The `for` clauses of `loop`.

import { add, compareNumbers, subtract } from '../../syntax/arithmetic.ts';
import { DOT } from '../../syntax/foreign-literals.ts';
import { type KmNumber, List, NIL, type Sym, sym, type Term } from '../../syntax/term.ts';
import { asNumber, car, cdr } from '../arguments.ts';
import { itemsOf, variableName } from '../code.ts';
import { checkType } from '../declarations.ts';
import { wrongType } from '../errors.ts';
import { asHashTable } from '../functions/hash-tables.ts';
import { elements } from '../functions/sequence.ts';
import type { Interpreter } from '../interpreter.ts';
import type { Frame } from '../scope.ts';
import { Cons, T, type Value } from '../values.ts';
import type { LoopWords } from './loop-words.ts';

/** What a `for` clause gives its variables on the next pass, and whether that ends the loop instead. */
interface Advance {
  readonly assignments: readonly [Sym, Value][];
  readonly ends?: boolean;
}

type Driver = () => Advance;

interface ForClause {
  readonly driver: Driver;
  /** With the values that they have before the first pass. */
  readonly variables: [Sym, Value][];
}

const END: Advance = { assignments: [], ends: true };
const COUNTING_WORDS = ['FROM', 'UPFROM', 'DOWNFROM', 'TO', 'UPTO', 'BELOW', 'DOWNTO', 'ABOVE', 'BY'];

/** Pairs each variable of a pattern with its part of `value`. Missing parts are NIL. */
export function matchPattern(pattern: Term, value: Value): [Sym, Value][] {
  if (!(pattern instanceof List)) return [[variableName(pattern), value]];
  const pairs: [Sym, Value][] = [];
  let rest = value;
  for (const [index, item] of pattern.items.entries()) {
    if (item === DOT) return pairs.concat(matchPattern(pattern.items[index + 1], rest));
    pairs.push(...matchPattern(item, car(rest)));
    rest = cdr(rest);
  }
  return pairs;
}

/** Reads one `for` clause, and evaluates what it needs before the loop starts. The caller binds its variables. */
export function startDriver(words: LoopWords, frame: Frame, lisp: Interpreter): ForClause {
  const pattern = words.next();
  const type = words.acceptType();
  const { driver, variables } = readDriver(pattern, words, frame, lisp);
  if (type === undefined) return { driver, variables };
  const types = new Map(typesIn(pattern, type));
  const checked: Driver = () => {
    const advance = driver();
    for (const [name, value] of advance.ends ? [] : advance.assignments)
      checkType(value, types.get(name) ?? T, name, lisp);
    return advance;
  };
  return { driver: checked, variables };
}

/** The type of each variable of a pattern: one for all, or a pattern of types. */
export function typesIn(pattern: Term, type: Term): [Term, Term][] {
  if (!(pattern instanceof List)) return [[pattern, type]];
  return pattern.items.flatMap((item, index) => typesIn(item, type instanceof List ? (type.items[index] ?? T) : type));
}

function readDriver(pattern: Term, words: LoopWords, frame: Frame, lisp: Interpreter): ForClause {
  const word = words.expect('IN', 'ON', 'ACROSS', '=', 'BEING', ...COUNTING_WORDS);
  const argument = (): Value => lisp.evaluate(words.next(), frame.scope);
  const variables = matchPattern(pattern, NIL);
  let driver: Driver;
  if (word === 'IN' || word === 'ON') {
    const items = argument();
    driver = alongList(pattern, word === 'ON', items, words.accept('BY') ? argument() : sym('CDR'), lisp);
  } else if (word === 'ACROSS') {
    driver = through(elements(argument(), lisp), (item) => matchPattern(pattern, item));
  } else if (word === '=') {
    let code = words.next();
    const later = words.accept('THEN') ? words.next() : code;
    driver = () => {
      const value = lisp.evaluate(code, frame.scope);
      code = later;
      return { assignments: matchPattern(pattern, value) };
    };
  } else if (word === 'BEING') {
    words.expect('THE', 'EACH');
    const byKey = words.expect('HASH-KEY', 'HASH-KEYS', 'HASH-VALUE', 'HASH-VALUES').startsWith('HASH-KEY');
    words.expect('IN', 'OF');
    const entries = asHashTable(argument()).entries(lisp.heap);
    const other = words.accept('USING') ? (itemsOf(words.next())[1] ?? NIL) : NIL;
    const [keyPattern, valuePattern] = byKey ? [pattern, other] : [other, pattern];
    variables.push(...matchPattern(other, NIL));
    driver = through(entries, ([key, value]) => [
      ...matchPattern(keyPattern, key),
      ...matchPattern(valuePattern, value),
    ]);
  } else {
    const limits = new Map([[word, argument()]]);
    for (let next = words.accept(...COUNTING_WORDS); next; next = words.accept(...COUNTING_WORDS)) {
      limits.set(next, argument());
    }
    const name = variableName(pattern);
    const start = asNumber(limits.get('FROM') ?? limits.get('UPFROM') ?? limits.get('DOWNFROM') ?? 0);
    return { driver: counting(name, start, limits, frame, lisp), variables: [[name, start]] };
  }
  return { driver, variables };
}

function through<Item>(items: readonly Item[], assignments: (item: Item) => [Sym, Value][]): Driver {
  let index = 0;
  return () => (index < items.length ? { assignments: assignments(items[index++]) } : END);
}

function alongList(pattern: Term, givesTails: boolean, items: Value, by: Value, lisp: Interpreter): Driver {
  let rest: Value | undefined;
  return () => {
    rest = rest === undefined ? items : lisp.call(by, rest);
    if (givesTails ? !(rest instanceof Cons) : rest === NIL) return END;
    return { assignments: matchPattern(pattern, givesTails ? rest : car(rest)) };
  };
}

function counting(
  name: Sym,
  start: KmNumber,
  limits: ReadonlyMap<string, Value>,
  frame: Frame,
  lisp: Interpreter,
): Driver {
  const given = (...words: string[]): Value | undefined =>
    words.map((word) => limits.get(word)).find((x) => x !== undefined);
  const step = asNumber(given('BY') ?? 1);
  if (compareNumbers(step, 0) <= 0) throw wrongType(step, 'a step above zero');
  const limit = given('TO', 'UPTO', 'BELOW', 'DOWNTO', 'ABOVE');
  const direction = given('DOWNFROM', 'DOWNTO', 'ABOVE') === undefined ? 1 : -1;
  const leastExcess = given('BELOW', 'ABOVE') === undefined ? 1 : 0;
  const move = direction > 0 ? add : subtract;
  let isFirst = true;
  return () => {
    const value = isFirst ? start : move(asNumber(lisp.evaluate(name, frame.scope)), step);
    isFirst = false;
    const ends = limit !== undefined && direction * compareNumbers(value, asNumber(limit)) >= leastExcess;
    return { assignments: [[name, value]], ends };
  };
}
