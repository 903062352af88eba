import { getOrMake } from '../../../common/collections.ts';
import { NIL, Sym } from '../../syntax/term.ts';
import { named } from '../../syntax/token.ts';
import { asCons, asString, asSymbol, asText } from '../arguments.ts';
import { functionName } from '../code.ts';
import { wrongType } from '../errors.ts';
import { freshSymbol } from '../fresh-symbols.ts';
import { eq } from '../identity.ts';
import type { Interpreter } from '../interpreter.ts';
import { type Builtin, type Table, takes } from '../operator.ts';
import { defineFunction, existsInOriginal } from '../redefinition.ts';
import { type Cons, LispFunction, LispString, truth, type Value } from '../values.ts';
import { checkKmPackage } from './packages.ts';

/** The cons that holds the value for `key` in a property list. */
export function findProperty(properties: Value, key: Value, lisp: Interpreter): Cons | undefined {
  const found = lisp.heap.conses(properties).find((cons, index) => index % 2 === 0 && eq(cons.car, key));
  return found && asCons(found.cdr);
}

export function withProperty(properties: Value, key: Value, value: Value, lisp: Interpreter): Value {
  const holder = findProperty(properties, key, lisp);
  if (holder === undefined) return lisp.heap.list([key, value], properties);
  lisp.heap.set(holder, 'car', value);
  return properties;
}

export function withoutProperty(properties: Value, key: Value, lisp: Interpreter): Value {
  const conses = lisp.heap.conses(properties);
  const at = conses.findIndex((cons, index) => index % 2 === 0 && eq(cons.car, key));
  return at < 0 ? properties : lisp.heap.relink(conses.toSpliced(at, 2));
}

function propertiesOf(name: Value, lisp: Interpreter): Value {
  return name === NIL ? NIL : lisp.globals.propertiesOf(asSymbol(name));
}

/** KM's functions may give this string too, so it counts as shared. */
export function symbolName(symbol: Value, { symbolNames }: Interpreter): LispString {
  return getOrMake(symbolNames, symbol, () => {
    const name = new LispString(asText(symbol === NIL ? symbol : asSymbol(symbol)));
    name.isShared = true;
    return name;
  });
}

function isFunctionName(name: Sym, lisp: Interpreter): boolean {
  return lisp.isDefined(name) || existsInOriginal(name);
}

function setValue(name: Value, value: Value, lisp: Interpreter): Value {
  lisp.globals.set(asSymbol(name), value);
  return value;
}

const symbolFunction: Builtin = takes(1, 1, ([name], lisp) => lisp.asFunction(name));
const setSymbolFunction: Builtin = takes(2, 2, ([definition, name], lisp) => {
  if (!(definition instanceof LispFunction)) throw wrongType(definition, 'a function');
  defineFunction(functionName(lisp.heap.toCode(name)), definition, lisp);
  return definition;
});

export const symbolFunctions: Table<Builtin> = {
  'SYMBOL-NAME': takes(1, 1, ([name], lisp) => symbolName(name, lisp)),
  INTERN: takes(1, 2, ([name, home], lisp) => {
    const isKeyword = home !== undefined && asText(home) === 'KEYWORD';
    if (home !== undefined && !isKeyword) checkKmPackage(home, lisp);
    const text = (isKeyword ? ':' : '') + asString(name);
    lisp.heap.allocate(8 + (text.length >> 4));
    return named(text);
  }),
  GENSYM: takes(0, 1, ([prefix], lisp) =>
    freshSymbol(prefix === undefined ? 'G' : asString(prefix), { isNumbered: true }, lisp),
  ),
  'MAKE-SYMBOL': takes(1, 1, ([name], lisp) => freshSymbol(asString(name), { isNumbered: false }, lisp)),
  BOUNDP: takes(1, 1, ([name], lisp) => truth(name === NIL || lisp.globals.find(asSymbol(name)) !== undefined)),
  'SYMBOL-VALUE': takes(1, 1, ([name], lisp) => (name === NIL ? NIL : lisp.globals.get(asSymbol(name)))),
  '(SETF SYMBOL-VALUE)': takes(2, 2, ([value, name], lisp) => setValue(name, value, lisp)),
  SET: takes(2, 2, ([name, value], lisp) => setValue(name, value, lisp)),
  MAKUNBOUND: takes(1, 1, ([name], lisp) => {
    lisp.globals.set(asSymbol(name), undefined);
    return name;
  }),
  FBOUNDP: takes(1, 1, ([name], lisp) =>
    truth(name !== NIL && isFunctionName(functionName(lisp.heap.toCode(name)), lisp)),
  ),
  FMAKUNBOUND: takes(1, 1, ([name], lisp) => {
    defineFunction(functionName(lisp.heap.toCode(name)), undefined, lisp);
    return name;
  }),
  'SYMBOL-FUNCTION': symbolFunction,
  FDEFINITION: symbolFunction,
  '(SETF SYMBOL-FUNCTION)': setSymbolFunction,
  '(SETF FDEFINITION)': setSymbolFunction,
  GETF: takes(2, 3, ([properties, key, fallback = NIL], lisp) => findProperty(properties, key, lisp)?.car ?? fallback),
  'SYMBOL-PLIST': takes(1, 1, ([name], lisp) => propertiesOf(name, lisp)),
  GET: takes(
    2,
    3,
    ([name, key, fallback = NIL], lisp) => findProperty(propertiesOf(name, lisp), key, lisp)?.car ?? fallback,
  ),
  '(SETF GET)': takes(3, 4, ([value, name, key], lisp) => {
    const symbol = asSymbol(name);
    lisp.heap.setEntry(lisp.globals.properties, symbol, withProperty(propertiesOf(name, lisp), key, value, lisp));
    return value;
  }),
  REMPROP: takes(2, 2, ([name, key], lisp) => {
    const properties = propertiesOf(name, lisp);
    const had = findProperty(properties, key, lisp) !== undefined;
    lisp.heap.setEntry(lisp.globals.properties, asSymbol(name), withoutProperty(properties, key, lisp));
    return truth(had);
  }),
};
