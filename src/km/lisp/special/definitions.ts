import { List, list, NIL, Sym, sym, type Term } from '../../syntax/term.ts';
import { asText } from '../arguments.ts';
import { bindingParts, functionName, itemsOf, setterName, variableName } from '../code.ts';
import { outsideSubset, wrongArgumentCount, wrongType } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { LambdaList } from '../lambda-list.ts';
import { ANY, type SpecialForm, type Table } from '../operator.ts';
import type { Scope } from '../scope.ts';
import { isSubtype } from '../types.ts';
import { BUILT_IN, LispFunction, type Result, Structure, truth, type Value } from '../values.ts';

function define(name: Sym, definition: LispFunction, lisp: Interpreter): Sym {
  lisp.heap.setEntry(lisp.globals.functions, name, definition);
  return name;
}

function functionDefiner({ isMacro }: { isMacro: boolean }): SpecialForm {
  return [
    2,
    ANY,
    ([code, ...definition], lisp, scope) => {
      const name = functionName(code);
      define(name, lisp.closure(name, definition, scope, isMacro), lisp);
      return lisp.heap.fromTerm(code);
    },
  ];
}

function variableDefiner({ keepsValue = false, isConstant = false }): SpecialForm {
  return [
    keepsValue ? 1 : 2,
    3,
    ([code, initial], lisp, scope) => {
      const name = variableName(code);
      lisp.globals.declare(name);
      if (initial === undefined || (keepsValue && lisp.globals.find(name) !== undefined)) return name;
      lisp.globals.set(name, lisp.evaluate(initial, scope));
      if (isConstant) lisp.heap.setEntry(lisp.globals.constants, name, true);
      return name;
    },
  ];
}

/** Defines the name as a function that fails when it is called. */
function unsupportedDefiner(definer: string): SpecialForm {
  const fail = (): never => {
    throw outsideSubset(definer);
  };
  return [1, ANY, ([code], lisp) => define(functionName(code), new LispFunction(definer, fail, BUILT_IN), lisp)];
}

function defineStructure([header, ...slotCodes]: readonly Term[], lisp: Interpreter, scope: Scope): Sym {
  const [nameCode, ...optionCodes] = header instanceof List ? header.items : [header];
  const type = variableName(nameCode).name;
  const options = optionCodes.map((option) => (option instanceof List ? option.items : [option]));
  const option = (key: string): (readonly Term[])[] => options.filter(([head]) => head === sym(key));
  const parts = slotCodes.filter((code) => typeof code !== 'string').map(bindingParts);
  const slots = parts.map(([slot]) => slot);
  const lacking = [':INCLUDE', ':TYPE'].find((key) => option(key).length > 0);

  const provide = (name: Term, count: number | undefined, run: (args: readonly Value[]) => Result): void => {
    if (!(name instanceof Sym)) return;
    const checked = (args: readonly Value[]): Result => {
      if (lacking) throw outsideSubset(`DEFSTRUCT ${lacking}`);
      if (count !== undefined && args.length !== count) throw wrongArgumentCount(name.name, args.length, count, count);
      return run(args);
    };
    define(name, new LispFunction(name.name, checked, { code: [header, ...slotCodes], scope }), lisp);
  };
  const make = (items: Value[]): Structure => {
    lisp.heap.allocate(2 + items.length);
    return new Structure(type, slots, items);
  };
  const isInstance = (value: Value): value is Structure => value instanceof Structure && value.type === type;
  const itemsIn = (value: Value): Value[] => {
    if (isInstance(value)) return value.items;
    throw wrongType(value, `a ${type}`);
  };

  const byKeyword = list([sym('&KEY'), ...slots]);
  const defaults = new Map(parts.map(([slot, initial]) => [slot, initial]));
  const constructors = option(':CONSTRUCTOR');
  for (const [, name = sym(`MAKE-${type}`), code = byKeyword] of constructors.length > 0 ? constructors : [[]]) {
    const parameters = new LambdaList(code, asText(name), defaults);
    const given = parameters.names;
    provide(name, undefined, (args) =>
      lisp.within(scope, (frame) => {
        parameters.bind(args, frame, lisp);
        return make(parts.map(([slot, initial]) => lisp.evaluate(given.includes(slot) ? slot : initial, frame.scope)));
      }),
    );
  }
  provide(option(':PREDICATE')[0]?.[1] ?? sym(`${type}-P`), 1, ([value]) => truth(isInstance(value)));
  provide(option(':COPIER')[0]?.[1] ?? sym(`COPY-${type}`), 1, ([value]) => make([...itemsIn(value)]));
  const [, prefix = NIL] = option(':CONC-NAME')[0] ?? [NIL, `${type}-`];
  slots.forEach((slot, index) => {
    const getter = sym((prefix === NIL ? '' : asText(prefix)) + slot.name);
    provide(getter, 1, ([value]) => itemsIn(value)[index]);
    provide(setterName(getter), 2, ([item, value]) => lisp.heap.set(itemsIn(value), index, item));
  });
  lisp.heap.setEntry(lisp.globals.supertypes, type, 'STRUCTURE-OBJECT');
  return sym(type);
}

export const definitionForms: Table<SpecialForm> = {
  DEFUN: functionDefiner({ isMacro: false }),
  DEFMACRO: functionDefiner({ isMacro: true }),
  DEFVAR: variableDefiner({ keepsValue: true }),
  DEFPARAMETER: variableDefiner({}),
  DEFCONSTANT: variableDefiner({ isConstant: true }),
  DEFSTRUCT: [1, ANY, defineStructure],
  DEFGENERIC: unsupportedDefiner('DEFGENERIC'),
  DEFMETHOD: unsupportedDefiner('DEFMETHOD'),
  'DEFINE-CONDITION': [
    2,
    ANY,
    ([code, parents], lisp) => {
      const name = variableName(code);
      const parent = variableName(itemsOf(parents)[0] ?? sym('CONDITION')).name;
      if (isSubtype(parent, name.name, lisp)) throw wrongType(name, 'a type that does not include itself');
      lisp.heap.setEntry(lisp.globals.supertypes, name.name, parent);
      return name;
    },
  ],
};
