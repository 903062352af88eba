// SBCL numbers its gensyms by all that it has compiled so far. Code may use such a name, but no answer may show it.
import { uninterned } from '../syntax/foreign-literals.ts';
import { itemsOf, nameOf, sym, type Term } from '../syntax/term.ts';
import type { Interpreter } from './interpreter.ts';
import { Unknown, type Value } from './values.ts';

/** The variable that counts them. */
export const SYMBOLS_MADE = sym('the number of symbols made');
/** Stands before the number, and so marks any text or name that is made from it. */
const MARK = '\uE000';
const NUMBER = new Unknown('the number in a name that GENSYM made, which depends on all that SBCL has compiled');

export function freshSymbol(name: string, { isNumbered }: { isNumbered: boolean }, lisp: Interpreter): Value {
  const count = Number(lisp.globals.find(SYMBOLS_MADE) ?? 0) + 1;
  lisp.globals.set(SYMBOLS_MADE, count);
  lisp.heap.allocate(8 + (name.length >> 4));
  return uninterned(isNumbered ? name + MARK + count : name, String(count));
}

export function checkShowsNoGensym(term: Term): void {
  if ((typeof term === 'string' ? term : nameOf(term)).includes(MARK)) throw NUMBER.error;
  for (const item of itemsOf(term)) checkShowsNoGensym(item);
}
