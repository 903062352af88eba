import { NIL, type Sym, type Term } from '../../syntax/term.ts';
import { asInteger, car, cdr } from '../arguments.ts';
import { bindingParts, itemsOf, variableName } from '../code.ts';
import { declare as putInForce, readBody } from '../declarations.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type SpecialForm, type Table, takes } from '../operator.ts';
import type { Frame } from '../scope.ts';
import type { Result, Value } from '../values.ts';
import { type BindingOrder, bindAll } from './binding.ts';
import { runTagBody } from './control.ts';
import { runLoop } from './loop.ts';

/** One run of a loop. */
interface Iteration {
  readonly frame: Frame;
  /** To be called once the variables are bound. */
  readonly declare: () => void;
  /** Runs the body once. */
  readonly pass: () => void;
}

/** A loop with `count` arguments before its body, in a block named NIL. */
function loopForm(
  count: number,
  run: (args: readonly Term[], iteration: Iteration, lisp: Interpreter) => Result,
): SpecialForm {
  return takes(count, ANY, (args, lisp, scope) => {
    const { declarations, forms } = readBody(args.slice(count), lisp);
    const iterate = (frame: Frame): Result => {
      const pass = (): void => {
        lisp.host.step();
        runTagBody(forms, lisp, frame.scope);
      };
      return run(args, { frame, pass, declare: () => putInForce(declarations, frame, lisp) }, lisp);
    };
    return lisp.block(NIL, scope, (inner) => lisp.within(inner, iterate, declarations));
  });
}

function doLoop(order: BindingOrder): SpecialForm {
  return loopForm(2, ([bindings, end], { frame, declare, pass }, lisp) => {
    bindAll(bindings, order, frame, lisp);
    declare();
    const [test = NIL, ...results] = itemsOf(end, 'an end test');
    const variables = itemsOf(bindings).map(bindingParts);
    while (lisp.evaluate(test, frame.scope) === NIL) {
      pass();
      const pending: [Sym, Value][] = [];
      for (const [name, , step] of variables) {
        if (step === undefined) continue;
        const value = lisp.evaluate(step, frame.scope);
        if (order === 'sequential') lisp.assign(name, value, frame.scope);
        else pending.push([name, value]);
      }
      for (const [name, value] of pending) lisp.assign(name, value, frame.scope);
    }
    return lisp.runBody(results, frame.scope);
  });
}

export const iterationForms: Table<SpecialForm> = {
  DOLIST: loopForm(1, ([spec], { frame, declare, pass }, lisp) => {
    const [name, items = NIL, result = NIL] = itemsOf(spec);
    const outer = frame.scope;
    // SBCL binds the variable afresh for each item, which shows in closures.
    const rebind = (value: Value): void => {
      frame.release();
      frame.scope = outer;
      frame.bind(variableName(name), value);
    };
    for (let rest = lisp.evaluate(items, outer); rest !== NIL; ) {
      rebind(car(rest));
      declare();
      rest = cdr(rest);
      pass();
    }
    rebind(NIL);
    if (result === name) declare();
    return lisp.run(result, frame.scope);
  }),
  DOTIMES: loopForm(1, ([spec], { frame, declare, pass }, lisp) => {
    const [code, countCode = NIL, result = NIL] = itemsOf(spec);
    const name = variableName(code);
    const count = Number(asInteger(lisp.evaluate(countCode, frame.scope)));
    frame.bind(name, 0);
    declare();
    for (let index = 0; index < count; index++) {
      pass();
      lisp.assign(name, index + 1, frame.scope);
    }
    return lisp.run(result, frame.scope);
  }),
  DO: doLoop('parallel'),
  'DO*': doLoop('sequential'),
  LOOP: takes(0, ANY, runLoop),
};
