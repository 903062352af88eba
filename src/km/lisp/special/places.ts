import { add, subtract } from '../../syntax/arithmetic.ts';
import { type KmNumber, List, NIL, Sym, startsWith, sym, type Term } from '../../syntax/term.ts';
import { asNumber, car, cdr } from '../arguments.ts';
import { setterName, variableName } from '../code.ts';
import { checkResult } from '../declarations.ts';
import { malformed, outsideSubset } from '../errors.ts';
import { findProperty, withoutProperty, withProperty } from '../functions/symbols.ts';
import type { Interpreter } from '../interpreter.ts';
import { ANY, type SpecialForm, type Table, takes } from '../operator.ts';
import type { Scope } from '../scope.ts';
import { allValues, MultipleValues, primary, type Result, truth, type Value } from '../values.ts';

const VALUES = sym('VALUES');

/** Something that `setf` can change, with its subforms already evaluated. */
interface Place {
  get(): Value;
  set(result: Result): void;
}

function place(code: Term, lisp: Interpreter, scope: Scope): Place {
  if (!(code instanceof List) || code === NIL) {
    const name = variableName(code);
    return { get: () => lisp.evaluate(name, scope), set: (result) => lisp.assign(name, primary(result), scope) };
  }
  const [head, ...codes] = code.items;
  if (!(head instanceof Sym)) throw malformed(code, 'a place');
  const macro = lisp.defined(head, scope);
  if (macro?.isMacro) return place(lisp.expand(macro, code), lisp, scope);
  if (head.name === 'THE' && codes.length === 2) {
    const inner = place(codes[1], lisp, scope);
    const checked = (result: Result): Result => checkResult(result, codes[0], codes[1], lisp);
    return { get: () => primary(checked(inner.get())), set: (result) => inner.set(checked(result)) };
  }
  if (head === VALUES) {
    const places = codes.map((each) => place(each, lisp, scope));
    return {
      get: () => places[0]?.get() ?? NIL,
      set: (result) => {
        for (const [index, each] of places.entries()) each.set(allValues(result)[index] ?? NIL);
      },
    };
  }
  if (head.name === 'GETF' && codes.length > 1) {
    const holder = place(codes[0], lisp, scope);
    const [key, fallback = NIL] = codes.slice(1).map((each) => lisp.evaluate(each, scope));
    return {
      get: () => findProperty(holder.get(), key, lisp)?.car ?? fallback,
      set: (result) => holder.set(withProperty(holder.get(), key, primary(result), lisp)),
    };
  }
  const setter = lisp.findFunction(setterName(head), scope);
  if (setter === undefined && lisp.isDefined(head)) throw outsideSubset(setterName(head).name);
  const args = codes.map((each) => lisp.evaluate(each, scope));
  return {
    get: () => primary(lisp.apply(lisp.functionFor(head, scope), args)),
    set: (result) => lisp.apply(setter ?? lisp.functionFor(head, scope), [primary(result), ...args]),
  };
}

function assignment({ inParallel }: { inParallel: boolean }): SpecialForm {
  return takes(0, ANY, (args, lisp, scope) => {
    if (args.length % 2 === 1) throw malformed(undefined, 'the last value');
    const pending: [Place, Result][] = [];
    let result: Result = NIL;
    for (let i = 0; i < args.length; i += 2) {
      const target = place(args[i], lisp, scope);
      result = lisp.run(args[i + 1], scope);
      if (inParallel) pending.push([target, result]);
      else target.set(result);
    }
    for (const [target, value] of pending) target.set(value);
    if (inParallel) return NIL;
    const last = args.at(-2);
    if (!startsWith(last, VALUES)) return primary(result);
    const values = allValues(result);
    return new MultipleValues(last.items.slice(1).map((_, index) => values[index] ?? NIL));
  });
}

function store(target: Place, value: Value): Value {
  target.set(value);
  return value;
}

function adjustment(operate: (a: KmNumber, b: KmNumber) => KmNumber): SpecialForm {
  return takes(1, 2, ([code, amount = 1], lisp, scope) => {
    const target = place(code, lisp, scope);
    const change = asNumber(lisp.evaluate(amount, scope));
    return store(target, operate(asNumber(target.get()), change));
  });
}

/** Calls `operator` on the item, the list in the place, and any keywords. */
function insertion(operator: string, max: number): SpecialForm {
  return takes(2, max, ([itemCode, code, ...options], lisp, scope) => {
    const item = lisp.evaluate(itemCode, scope);
    const target = place(code, lisp, scope);
    const keywords = options.map((option) => lisp.evaluate(option, scope));
    return store(target, lisp.call(sym(operator), item, target.get(), ...keywords));
  });
}

export const placeForms: Table<SpecialForm> = {
  SETQ: assignment({ inParallel: false }),
  SETF: assignment({ inParallel: false }),
  PSETQ: assignment({ inParallel: true }),
  PSETF: assignment({ inParallel: true }),
  INCF: adjustment(add),
  DECF: adjustment(subtract),
  PUSH: insertion('CONS', 2),
  PUSHNEW: insertion('ADJOIN', 8),
  POP: takes(1, 1, ([code], lisp, scope) => {
    const target = place(code, lisp, scope);
    const items = target.get();
    target.set(cdr(items));
    return car(items);
  }),
  REMF: takes(2, 2, ([code, keyCode], lisp, scope) => {
    const target = place(code, lisp, scope);
    const key = lisp.evaluate(keyCode, scope);
    const had = findProperty(target.get(), key, lisp) !== undefined;
    target.set(withoutProperty(target.get(), key, lisp));
    return truth(had);
  }),
  SHIFTF: takes(2, ANY, (codes, lisp, scope) => {
    const places = codes.slice(0, -1).map((code) => place(code, lisp, scope));
    const values = [...places.map((each) => each.get()), lisp.evaluate(codes[codes.length - 1], scope)];
    for (const [index, each] of places.entries()) each.set(values[index + 1]);
    return values[0];
  }),
  ROTATEF: takes(0, ANY, (codes, lisp, scope) => {
    const places = codes.map((code) => place(code, lisp, scope));
    const values = places.map((each) => each.get());
    for (const [index, each] of places.entries()) each.set(values[(index + 1) % values.length]);
    return NIL;
  }),
};
