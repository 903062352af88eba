import { KmError } from '../../syntax/problem.ts';
import { Foreign, List, list, Sym, sym, type Term } from '../../syntax/term.ts';
import { plain } from '../../terms/notes.ts';
import { headOf, isLiteral, pack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { type Action, type Handler, on } from '../handler.ts';
import type { Machine } from '../machine.ts';

/** A Lisp list is a set of values, and anything else one value. */
function asValues(result: Term): Values {
  return result instanceof List ? result.items : [result];
}

function evaluatedValues(result: Term, callee: Term): Values {
  const values = asValues(result);
  if (values.every((value) => isLiteral(value))) return values;
  const message = `${show(callee)} must return a list of evaluated values, but returned ${show(result)}.`;
  throw new KmError('wrong-type', message);
}

/** `(x op y)` with an operator from `*USER-DEFINED-INFIX-OPERATORS*`. Undefined if there is no such operator. */
export function applyOperator(km: Machine, { items: [x, operator, y] }: List): Values | undefined {
  const entry = km.state.infixOperators.find((candidate) => headOf(candidate) === operator);
  if (!(entry instanceof List)) return undefined;
  const implementation = entry.items[1];
  if (!(implementation instanceof Foreign)) {
    throw new KmError('lisp', `The operator ${show(operator)} must be paired with a function.`, {
      fix: "Write #'NAME for it.",
    });
  }
  const operands = [x, y].map((operand) => plain(pack(km.evaluate(operand))));
  return evaluatedValues(km.callLisp(implementation, operands), operator);
}

/** The whole form is Lisp. Its first word may be in lower case, but no other. */
const asLisp: Action = (km, parts, _, whole) => {
  const [head] = whole.items;
  const code = list([head instanceof Sym ? sym(head.name.toUpperCase()) : head, ...parts], whole);
  return asValues(km.lisp.evaluate(code, { isKept: km.goals.depth > 0 }));
};

export const lispForms: Handler[] = [
  on('FUNCTION', (km, [code]) => evaluatedValues(km.callLisp(plain(code), []), code)),
  on('setq', asLisp),
  on('eval', asLisp),
  on('keeping-kb', asLisp),
];
