import { isLimit, KmError } from '../../syntax/problem.ts';
import { NIL, startsWith, sym, type Term } from '../../syntax/term.ts';
import { itemsOf, variableName } from '../code.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type SpecialForm, type Table, takes } from '../operator.ts';
import { Exit, type Scope } from '../scope.ts';
import { isOfType } from '../types.ts';
import { allValues, Condition, MultipleValues, type Result } from '../values.ts';

const NO_ERROR = sym(':NO-ERROR');

/** A spent budget or a missing function is never handled: the program must not answer as if it had run. */
function asCondition(thrown: unknown, lisp: Interpreter): Condition | undefined {
  const isLisps = thrown instanceof KmError && (thrown.code === 'lisp' || thrown.code === 'arithmetic');
  return isLisps && !lisp.hostErrors.has(thrown) ? new Condition(thrown) : undefined;
}

function handlerCase([code, ...clauses]: readonly Term[], lisp: Interpreter, scope: Scope): Result {
  const noError = clauses.find((clause) => startsWith(clause, NO_ERROR));
  let result: Result;
  try {
    result = lisp.run(code, scope);
  } catch (thrown) {
    const condition = asCondition(thrown, lisp);
    const clause =
      condition && clauses.find((each) => each !== noError && isOfType(condition, itemsOf(each)[0] ?? NIL, lisp));
    if (condition === undefined || clause === undefined) throw thrown;
    const [, parameters, ...body] = itemsOf(clause);
    return lisp.runBound(body, scope, (frame) => {
      for (const name of itemsOf(parameters)) frame.bind(variableName(name), condition);
    });
  }
  return noError ? lisp.closure(NO_ERROR, itemsOf(noError).slice(1), scope).run(allValues(result)) : result;
}

export const conditionForms: Table<SpecialForm> = {
  'HANDLER-CASE': takes(1, ANY, handlerCase),
  'IGNORE-ERRORS': takes(0, ANY, (body, lisp, scope) => {
    try {
      return lisp.runBody(body, scope);
    } catch (thrown) {
      const condition = asCondition(thrown, lisp);
      if (condition === undefined || !isOfType(condition, sym('ERROR'), lisp)) throw thrown;
      return new MultipleValues([NIL, condition]);
    }
  }),
  'UNWIND-PROTECT': takes(1, ANY, ([code, ...cleanup], lisp, scope) => {
    let result: Result;
    try {
      result = lisp.run(code, scope);
    } catch (thrown) {
      // A cleanup could leave by `go` or `return`, and so escape the budget.
      if (thrown instanceof Exit || (thrown instanceof KmError && !isLimit(thrown))) lisp.runBody(cleanup, scope);
      throw thrown;
    }
    lisp.runBody(cleanup, scope);
    return result;
  }),
};
