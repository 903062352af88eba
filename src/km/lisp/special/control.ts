import { List, NIL, Sym, sym, type Term } from '../../syntax/term.ts';
import { itemsOf } from '../code.ts';
import { checkResult } from '../declarations.ts';
import { LispError, sketch, wrongType } from '../errors.ts';
import { eq, eql } from '../identity.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type SpecialForm, type Table, takes } from '../operator.ts';
import { type Binding, Exit, findBinding, type Scope } from '../scope.ts';
import { isOfType } from '../types.ts';
import { allValues, type Result, T, type Value } from '../values.ts';

const OTHERWISE = sym('OTHERWISE');

type ClauseTest = (value: Value, keys: Term, lisp: Interpreter) => boolean;

const hasKey: ClauseTest = (value, keys, { heap }) =>
  (keys instanceof List ? keys.items : [keys]).some((key) => eql(heap.fromTerm(key), value));
const hasType: ClauseTest = (value, type, lisp) => isOfType(value, type, lisp);

function selection(matches: ClauseTest, { mustMatch }: { mustMatch: boolean }): SpecialForm {
  return takes(1, ANY, ([subject, ...clauses], lisp, scope) => {
    const value = lisp.evaluate(subject, scope);
    for (const clause of clauses) {
      const [keys = NIL, ...body] = itemsOf(clause, 'a clause');
      const isDefault = !mustMatch && (keys === T || keys === OTHERWISE);
      if (isDefault || matches(value, keys, lisp)) return lisp.runBody(body, scope);
    }
    if (!mustMatch) return NIL;
    throw wrongType(value, clauses.map((clause) => sketch(itemsOf(clause)[0] ?? NIL)).join(' or '));
  });
}

function exitTo(namespace: 'block' | 'tag', name: Term, scope: Scope, result: Result): never {
  const target = findBinding(scope, namespace, name);
  if (target === undefined || target.value === NIL) {
    throw new LispError(`No ${namespace} named ${sketch(name)} is running here.`, 'CONTROL-ERROR');
  }
  throw new Exit(target, result);
}

/** The body of `tagbody`, and of the loops that have one implicitly. */
export function runTagBody(body: readonly Term[], lisp: Interpreter, scope: Scope): Value {
  const tags = new Map<object, number>();
  const bindings: Binding[] = [];
  let inner = scope;
  body.forEach((name, index) => {
    if (!(name instanceof Sym || typeof name === 'number')) return;
    inner = { namespace: 'tag', name, value: T, outer: inner };
    bindings.push(inner);
    tags.set(inner, index);
  });
  try {
    for (let next = 0; next < body.length; next++) {
      try {
        if (body[next] instanceof List) lisp.run(body[next], inner);
      } catch (thrown) {
        const index = thrown instanceof Exit ? tags.get(thrown.target) : undefined;
        if (index === undefined) throw thrown;
        next = index;
      }
    }
    return NIL;
  } finally {
    for (const binding of bindings) binding.value = NIL;
  }
}

export const controlForms: Table<SpecialForm> = {
  QUOTE: takes(1, 1, ([quoted], lisp) => lisp.globals.literal(quoted)),
  FUNCTION: takes(1, 1, ([code], lisp, scope) => lisp.functionFor(code, scope)),
  THE: takes(2, 2, ([type, code], lisp, scope) => checkResult(lisp.run(code, scope), type, code, lisp)),
  PROGN: takes(0, ANY, (body, lisp, scope) => lisp.runBody(body, scope)),
  IF: takes(2, 3, ([test, yes, no = NIL], lisp, scope) =>
    lisp.run(lisp.evaluate(test, scope) === NIL ? no : yes, scope),
  ),
  COND: takes(0, ANY, (clauses, lisp, scope) => {
    for (const clause of clauses) {
      const items = itemsOf(clause, 'a clause');
      const value = lisp.evaluate(items[0] ?? NIL, scope);
      if (value !== NIL) return items.length === 1 ? value : lisp.runBody(items.slice(1), scope);
    }
    return NIL;
  }),
  AND: takes(0, ANY, (tests, lisp, scope) => {
    for (let i = 0; i < tests.length - 1; i++) if (lisp.evaluate(tests[i], scope) === NIL) return NIL;
    return lisp.run(tests.at(-1) ?? T, scope);
  }),
  OR: takes(0, ANY, (tests, lisp, scope) => {
    for (let i = 0; i < tests.length - 1; i++) {
      const value = lisp.evaluate(tests[i], scope);
      if (value !== NIL) return value;
    }
    return lisp.run(tests.at(-1) ?? NIL, scope);
  }),
  CASE: selection(hasKey, { mustMatch: false }),
  ECASE: selection(hasKey, { mustMatch: true }),
  TYPECASE: selection(hasType, { mustMatch: false }),
  ETYPECASE: selection(hasType, { mustMatch: true }),
  BLOCK: takes(1, ANY, ([name, ...body], lisp, scope) => lisp.block(name, scope, (inner) => lisp.runBody(body, inner))),
  'RETURN-FROM': takes(1, 2, ([name, value = NIL], lisp, scope) =>
    exitTo('block', name, scope, lisp.run(value, scope)),
  ),
  TAGBODY: takes(0, ANY, runTagBody),
  GO: takes(1, 1, ([tag], _, scope) => exitTo('tag', tag, scope, NIL)),
  CATCH: takes(1, ANY, ([tag, ...body], lisp, scope) => {
    const catcher = { tag: lisp.evaluate(tag, scope) };
    lisp.catchers.push(catcher);
    try {
      return lisp.runBody(body, scope);
    } catch (thrown) {
      if (thrown instanceof Exit && thrown.target === catcher) return thrown.result;
      throw thrown;
    } finally {
      lisp.catchers.pop();
    }
  }),
  THROW: takes(2, 2, ([tagCode, value], lisp, scope) => {
    const tag = lisp.evaluate(tagCode, scope);
    const result = lisp.run(value, scope);
    const catcher = lisp.catchers.findLast((candidate) => eq(candidate.tag, tag));
    throw catcher ? new Exit(catcher, result) : new LispError(`Nothing catches ${sketch(tag)}.`, 'CONTROL-ERROR');
  }),
  'MULTIPLE-VALUE-CALL': takes(1, ANY, ([callee, ...args], lisp, scope) =>
    lisp.apply(
      lisp.evaluate(callee, scope),
      args.flatMap((arg) => allValues(lisp.run(arg, scope))),
    ),
  ),
  'MULTIPLE-VALUE-PROG1': takes(1, ANY, ([first, ...body], lisp, scope) => {
    const result = lisp.run(first, scope);
    lisp.runBody(body, scope);
    return result;
  }),
  'KEEPING-KB': takes(0, ANY, (body, lisp, scope) => lisp.host.keepingKb(() => lisp.runBody(body, scope))),
};
