import { DOT } from '../../syntax/foreign-literals.ts';
import { BACKQUOTE, COMMA, COMMA_AT, List, list, NIL, startsWith, type Term } from '../../syntax/term.ts';
import { VECTOR_LITERAL } from '../../syntax/term-reader.ts';
import { malformed } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { type SpecialForm, type Table, takes } from '../operator.ts';
import type { Scope } from '../scope.ts';
import { Cons, type Value } from '../values.ts';

/** `level` counts the backquotes around the template, less the commas. */
function fill(template: Term, level: number, lisp: Interpreter, scope: Scope): Value {
  if (!(template instanceof List) || template === NIL) return lisp.heap.fromTerm(template);
  const { items } = template;
  const [head, operand] = items;
  const isComma = items.length === 2 && (head === COMMA || head === COMMA_AT);
  if (isComma && level === 1) {
    if (head === COMMA_AT) throw malformed(template, 'a comma without @');
    return lisp.evaluate(operand, scope);
  }
  if (head === VECTOR_LITERAL) return lisp.heap.array(lisp.heap.items(fill(operand, level, lisp, scope)));
  const inner = isComma ? level - 1 : level + Number(head === BACKQUOTE);
  // The reader gives (a . ,b) as (a COMMA b).
  const marker = items.length > 2 ? items.at(-2) : undefined;
  const hasTail = marker === DOT || marker === COMMA;
  const values = (hasTail ? items.slice(0, -2) : items).flatMap((item) =>
    inner === 1 && startsWith(item, COMMA_AT)
      ? lisp.heap.items(lisp.evaluate(item.items[1] ?? NIL, scope))
      : [fill(item, inner, lisp, scope)],
  );
  let tail: Value = NIL;
  if (marker === DOT) tail = lisp.heap.fromTerm(items[items.length - 1]);
  else if (marker === COMMA) tail = fill(list(items.slice(-2)), inner, lisp, scope);
  const filled = lisp.heap.list(values, tail);
  return filled instanceof Cons ? new Cons(filled.car, filled.cdr, template) : filled;
}

export const templateForms: Table<SpecialForm> = {
  BACKQUOTE: takes(1, 1, ([template], lisp, scope) => fill(template, 1, lisp, scope)),
  'VECTOR-LITERAL': takes(1, 1, (_, lisp, __, whole) => lisp.globals.literal(whole)),
};
