// The functions that KM defines for its own use, and that look at no KB.

import { isNumber, NIL, QUOTE, Sym, sym } from '../../syntax/term.ts';
import { car, cdr, keywords } from '../arguments.ts';
import { equal } from '../equality.ts';
import { LispError } from '../errors.ts';
import { checkLength, deeper, type Heap } from '../heap.ts';
import { eq } from '../identity.ts';
import type { Interpreter } from '../interpreter.ts';
import { type Builtin, type Table, takes } from '../operator.ts';
import { allValues, Cons, LispString, truth, type Value } from '../values.ts';

function isListOf(length: number, value: Value): boolean {
  let rest = value;
  for (let left = length; left > 0; left--) {
    if (!(rest instanceof Cons)) return false;
    rest = rest.cdr;
  }
  return rest === NIL;
}

const startsWith = (value: Value, head: Sym): boolean => value instanceof Cons && value.car === head;
const isQuoted = (value: Value): boolean => startsWith(value, QUOTE) && isListOf(2, value);
const headTest = (head: string): Builtin => takes(1, 1, ([value]) => truth(startsWith(value, sym(head))));

function gatherAtoms(tree: Value, atoms: Value[], depth: number, heap: Heap): Value[] {
  if (tree instanceof Cons) {
    const [items, tail] = heap.itemsAndTail(tree);
    for (const item of items) gatherAtoms(item, atoms, deeper(depth), heap);
    gatherAtoms(tail, atoms, depth, heap);
  } else if (tree !== NIL) checkLength(atoms.push(tree));
  return atoms;
}

function numberIn(text: string, lisp: Interpreter): Value {
  const digits = text.replaceAll(',', '');
  try {
    const [value, end] = allValues(lisp.apply(sym('READ-FROM-STRING'), [lisp.heap.string(digits)]));
    return isNumber(value) && end === digits.length ? value : NIL;
  } catch (error) {
    if (error instanceof LispError) return NIL;
    throw error;
  }
}

export const kmHelperFunctions: Table<Builtin> = {
  NEQ: takes(2, 2, ([a, b]) => truth(!eq(a, b))),
  QUOTEP: takes(1, 1, ([value]) => truth(isQuoted(value))),
  UNQUOTE: takes(1, 1, ([value], lisp) => {
    if (isQuoted(value)) return car(cdr(value));
    lisp.warn('UNQUOTE was given something that is not quoted.');
    return value;
  }),
  FLATTEN: takes(1, 1, ([tree], { heap }) => heap.list(gatherAtoms(tree, [], 0, heap))),
  'STRING-TO-NUMBER': takes(1, 3, ([text, ...rest], lisp) => {
    const mustFind = keywords(rest, ['fail-mode'])['fail-mode'] === sym('ERROR');
    const number = text instanceof LispString ? numberIn(text.text, lisp) : NIL;
    if (!(text instanceof LispString)) lisp.warn('STRING-TO-NUMBER was given something that is not a string.');
    else if (number === NIL && mustFind && text.text !== '') lisp.warn(`${text.text} is not a number.`);
    return number;
  }),
  'SET-EQUAL': takes(2, 2, ([a, b], { heap }) => {
    const [left, right] = [heap.items(a), heap.items(b)];
    heap.pass(left.length * right.length);
    const covers = (some: readonly Value[], others: readonly Value[]): boolean =>
      others.every((other) => some.some((item) => equal(item, other, 'equal', heap)));
    return truth(covers(left, right) && covers(right, left));
  }),
  'SLOT-IN': takes(1, 1, ([filler]) => car(filler)),
  'VALS-IN': takes(1, 1, ([filler]) => car(cdr(filler))),
  TRIPLEP: takes(1, 1, ([value]) => truth(isListOf(3, value))),
  'KM-TRIPLEP': takes(1, 1, ([value]) => truth(startsWith(value, sym(':triple')) && isListOf(4, value))),
  'KM-BAGP': headTest(':bag'),
  'KM-PAIRP': headTest(':pair'),
  'KM-SEQP': headTest(':seq'),
  'KM-SETP': headTest(':set'),
  'COMMENT-TAGP': takes(1, 1, ([value]) =>
    truth(value instanceof Sym ? /^\[.*\]$/s.test(value.name) : startsWith(value, sym('comm'))),
  ),
};
