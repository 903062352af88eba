import { sym } from '../../syntax/term.ts';
import { functionName, itemsOf, variableName } from '../code.ts';
import { proclaim, withDeclaimedType } from '../declarations.ts';
import { equal } from '../equality.ts';
import { LispError, outsideSubset, wrongType } from '../errors.ts';
import { checkKmPackage } from '../functions/packages.ts';
import { eql } from '../identity.ts';
import { ANY, type SpecialForm, type Table, takes } from '../operator.ts';
import { checkUnlocked, defineFunction } from '../redefinition.ts';
import { expanderName, isSubtype } from '../types.ts';
import { BUILT_IN, LispFunction } from '../values.ts';
import { PRINT_OBJECT } from '../write-value.ts';

function functionDefiner({ isMacro }: { isMacro: boolean }): SpecialForm {
  return takes(2, ANY, ([code, ...definition], lisp, scope) => {
    const name = functionName(code);
    defineFunction(name, withDeclaimedType(name, lisp.closure(name, definition, scope, isMacro), lisp), lisp);
    return lisp.heap.fromTerm(code);
  });
}

function variableDefiner({ keepsValue }: { keepsValue: boolean }): SpecialForm {
  return takes(keepsValue ? 1 : 2, 3, ([code, initial], lisp, scope) => {
    const name = variableName(code);
    lisp.globals.declare(name);
    if (initial === undefined || (keepsValue && lisp.globals.find(name) !== undefined)) return name;
    lisp.globals.set(name, lisp.evaluate(initial, scope));
    return name;
  });
}

const defineConstant: SpecialForm = takes(2, 3, ([code, initial], lisp, scope) => {
  const { globals, heap } = lisp;
  const name = variableName(code);
  const value = lisp.evaluate(initial, scope);
  globals.declare(name);
  if (!globals.isConstant(name)) {
    globals.set(name, value);
    heap.setEntry(globals.constants, name, true);
    return name;
  }
  // SBCL keeps the old value. In a file nothing is lost by that, if the new one is equal.
  const old = globals.get(name);
  if (lisp.loading ? equal(old, value, 'equal', heap) : eql(old, value)) return name;
  throw new LispError(`The constant ${name.name} has another value already.`, 'SIMPLE-ERROR', 'Use DEFPARAMETER.');
});

/** Stands in for a function that needs `feature`. */
export function failingFunction(feature: string): LispFunction {
  const fail = (): never => {
    throw outsideSubset(feature);
  };
  return new LispFunction(feature, fail, BUILT_IN);
}

/** A program may add methods to these functions of Lisp's. */
const OPEN_TO_METHODS = /^(PRINT-OBJECT|DESCRIBE-OBJECT|MAKE-LOAD-FORM|(RE)?INITIALIZE-INSTANCE|SHARED-INITIALIZE)$/;

/** Defines the name as a function that fails when it is called. */
function unsupportedDefiner(definer: string): SpecialForm {
  return takes(1, ANY, ([code], lisp) => {
    const name = functionName(code);
    const definition = failingFunction(name === PRINT_OBJECT ? name.name : definer);
    if (OPEN_TO_METHODS.test(name.name)) lisp.heap.setEntry(lisp.globals.functions, name, definition);
    else defineFunction(name, definition, lisp);
    return name;
  });
}

export const definitionForms: Table<SpecialForm> = {
  DEFUN: functionDefiner({ isMacro: false }),
  DEFMACRO: functionDefiner({ isMacro: true }),
  DEFVAR: variableDefiner({ keepsValue: true }),
  DEFPARAMETER: variableDefiner({ keepsValue: false }),
  DEFCONSTANT: defineConstant,
  DEFGENERIC: unsupportedDefiner('DEFGENERIC'),
  DEFMETHOD: unsupportedDefiner('DEFMETHOD'),
  DEFTYPE: takes(2, ANY, ([code, ...definition], lisp, scope) => {
    const name = variableName(code);
    checkUnlocked(name, 'a type');
    defineFunction(expanderName(name), lisp.closure(name, definition, scope), lisp);
    return name;
  }),
  'DEFINE-CONDITION': takes(2, ANY, ([code, parents], lisp) => {
    const name = variableName(code);
    checkUnlocked(name, 'a type');
    const parent = variableName(itemsOf(parents)[0] ?? sym('CONDITION')).name;
    if (isSubtype(parent, name.name, lisp)) throw wrongType(name, 'a type that does not include itself');
    lisp.heap.setEntry(lisp.globals.supertypes, name.name, parent);
    return name;
  }),
  DECLAIM: takes(0, ANY, (specifiers, lisp) => proclaim(specifiers, lisp)),
  DEFPACKAGE: takes(1, ANY, ([name], lisp) => lisp.call(sym('MAKE-PACKAGE'), lisp.heap.fromTerm(name))),
  'IN-PACKAGE': takes(1, 1, ([name], lisp) => checkKmPackage(lisp.heap.fromTerm(name), lisp)),
};
