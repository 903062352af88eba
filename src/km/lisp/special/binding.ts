import { NIL, type Sym, type Term } from '../../syntax/term.ts';
import { bindingParts, functionName, itemsOf, variableName } from '../code.ts';
import type { Interpreter } from '../interpreter.ts';
import { LambdaList } from '../lambda-list.ts';
import { ANY, type SpecialForm, type Table, takes } from '../operator.ts';
import { checkLocalFunction } from '../redefinition.ts';
import type { Binding, Frame, Scope } from '../scope.ts';
import { allValues, type Result, type Value } from '../values.ts';

/** In parallel, as `let` does, or in sequence, as `let*` does. */
export type BindingOrder = 'parallel' | 'sequential';

export function bindAll(bindings: Term, order: BindingOrder, frame: Frame, lisp: Interpreter): void {
  const pending: [Sym, Value][] = [];
  for (const binding of itemsOf(bindings, 'a list of bindings')) {
    const [name, initial] = bindingParts(binding);
    const value = lisp.evaluate(initial, frame.scope);
    if (order === 'sequential') frame.bind(name, value);
    else pending.push([name, value]);
  }
  for (const [name, value] of pending) frame.bind(name, value);
}

/** A form whose body starts after `count` arguments, which `bind` uses. */
function binder(count: number, bind: (args: readonly Term[], frame: Frame, lisp: Interpreter) => void): SpecialForm {
  const run = (args: readonly Term[], lisp: Interpreter, scope: Scope): Result =>
    lisp.runBound(args.slice(count), scope, (frame) => bind(args, frame, lisp));
  return takes(count, ANY, run);
}

function localFunctions(kind: 'flet' | 'labels' | 'macrolet'): SpecialForm {
  return binder(1, ([definitions], frame, lisp) => {
    const outer = frame.scope;
    const locals = itemsOf(definitions).map((definition) => {
      const [code, ...rest] = itemsOf(definition, 'a function definition');
      const name = functionName(code);
      checkLocalFunction(name);
      const binding: Binding = { namespace: 'function', name, value: NIL, outer: frame.scope };
      frame.scope = binding;
      return { name, rest, binding };
    });
    for (const { name, rest, binding } of locals) {
      binding.value = lisp.closure(name, rest, kind === 'labels' ? frame.scope : outer, kind === 'macrolet');
    }
  });
}

export const bindingForms: Table<SpecialForm> = {
  LET: binder(1, ([bindings], frame, lisp) => bindAll(bindings, 'parallel', frame, lisp)),
  'LET*': binder(1, ([bindings], frame, lisp) => bindAll(bindings, 'sequential', frame, lisp)),
  FLET: localFunctions('flet'),
  LABELS: localFunctions('labels'),
  MACROLET: localFunctions('macrolet'),
  'MULTIPLE-VALUE-BIND': binder(2, ([names, code], frame, lisp) => {
    const values = allValues(lisp.run(code, frame.scope));
    for (const [index, name] of itemsOf(names).entries()) frame.bind(variableName(name), values[index] ?? NIL);
  }),
  'DESTRUCTURING-BIND': binder(2, ([pattern, code], frame, lisp) =>
    new LambdaList(pattern, 'This DESTRUCTURING-BIND').destructure(lisp.evaluate(code, frame.scope), frame, lisp),
  ),
};
