import { NIL, Sym, sym } from '../../syntax/term.ts';
import { asCons, asString, asSymbol, asText } from '../arguments.ts';
import { functionName } from '../code.ts';
import { eql } from '../equality.ts';
import { wrongType } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import type { Builtin, Table } from '../operator.ts';
import { type Cons, LispFunction, truth, type Value } from '../values.ts';

const GENSYM_COUNTER = sym('*GENSYM-COUNTER*');

/** The cons that holds the value for `key` in a property list. */
export function findProperty(properties: Value, key: Value, lisp: Interpreter): Cons | undefined {
  const found = lisp.heap.conses(properties).find((cons, index) => index % 2 === 0 && eql(cons.car, key));
  return found && asCons(found.cdr);
}

export function withProperty(properties: Value, key: Value, value: Value, lisp: Interpreter): Value {
  const holder = findProperty(properties, key, lisp);
  if (holder === undefined) return lisp.heap.list([key, value], properties);
  lisp.heap.set(holder, 'car', value);
  return properties;
}

export function withoutProperty(properties: Value, key: Value, lisp: Interpreter): Value {
  const items = lisp.heap.items(properties);
  const at = items.findIndex((item, index) => index % 2 === 0 && eql(item, key));
  return at < 0 ? properties : lisp.heap.list(items.toSpliced(at, 2));
}

function propertiesOf(name: Value, lisp: Interpreter): Value {
  return name === NIL ? NIL : lisp.globals.propertiesOf(asSymbol(name));
}

function intern(name: string, lisp: Interpreter): Value {
  lisp.heap.allocate(8 + (name.length >> 4));
  return name === 'NIL' ? NIL : sym(name);
}

/** No reader would give this name, so it is as good as an uninterned one. */
function freshSymbol(prefix: string, lisp: Interpreter): Value {
  const count = Number(lisp.globals.find(GENSYM_COUNTER) ?? 0) + 1;
  lisp.globals.set(GENSYM_COUNTER, count);
  return intern(`#:${prefix}${count}`, lisp);
}

function setValue(name: Value, value: Value, lisp: Interpreter): Value {
  lisp.globals.set(asSymbol(name), value);
  return value;
}

const symbolFunction: Builtin = [1, 1, ([name], lisp) => lisp.asFunction(name)];
const setSymbolFunction: Builtin = [
  2,
  2,
  ([definition, name], lisp) => {
    if (!(definition instanceof LispFunction)) throw wrongType(definition, 'a function');
    lisp.heap.setEntry(lisp.globals.functions, asSymbol(name), definition);
    return definition;
  },
];

export const symbolFunctions: Table<Builtin> = {
  'SYMBOL-NAME': [1, 1, ([name]) => asText(name === NIL ? name : asSymbol(name))],
  INTERN: [
    1,
    2,
    ([name, home], lisp) => {
      const isKeyword = home !== undefined && asText(home) === 'KEYWORD';
      return intern((isKeyword ? ':' : '') + asString(name), lisp);
    },
  ],
  GENSYM: [0, 1, ([prefix = 'G'], lisp) => freshSymbol(asString(prefix), lisp)],
  'MAKE-SYMBOL': [1, 1, ([name], lisp) => freshSymbol(asString(name), lisp)],
  BOUNDP: [1, 1, ([name], lisp) => truth(name === NIL || lisp.globals.find(asSymbol(name)) !== undefined)],
  'SYMBOL-VALUE': [1, 1, ([name], lisp) => (name === NIL ? NIL : lisp.globals.get(asSymbol(name)))],
  '(SETF SYMBOL-VALUE)': [2, 2, ([value, name], lisp) => setValue(name, value, lisp)],
  SET: [2, 2, ([name, value], lisp) => setValue(name, value, lisp)],
  MAKUNBOUND: [
    1,
    1,
    ([name], lisp) => {
      lisp.globals.set(asSymbol(name), undefined);
      return name;
    },
  ],
  FBOUNDP: [1, 1, ([name], lisp) => truth(name !== NIL && lisp.isDefined(functionName(lisp.heap.toTerm(name))))],
  FMAKUNBOUND: [
    1,
    1,
    ([name], lisp) => {
      if (name instanceof Sym) lisp.heap.setEntry(lisp.globals.functions, name, undefined);
      return name;
    },
  ],
  'SYMBOL-FUNCTION': symbolFunction,
  FDEFINITION: symbolFunction,
  '(SETF SYMBOL-FUNCTION)': setSymbolFunction,
  '(SETF FDEFINITION)': setSymbolFunction,
  GETF: [2, 3, ([properties, key, fallback = NIL], lisp) => findProperty(properties, key, lisp)?.car ?? fallback],
  'SYMBOL-PLIST': [1, 1, ([name], lisp) => propertiesOf(name, lisp)],
  GET: [
    2,
    3,
    ([name, key, fallback = NIL], lisp) => findProperty(propertiesOf(name, lisp), key, lisp)?.car ?? fallback,
  ],
  '(SETF GET)': [
    3,
    4,
    ([value, name, key], lisp) => {
      lisp.heap.setEntry(
        lisp.globals.properties,
        asSymbol(name),
        withProperty(propertiesOf(name, lisp), key, value, lisp),
      );
      return value;
    },
  ],
  REMPROP: [
    2,
    2,
    ([name, key], lisp) => {
      const properties = propertiesOf(name, lisp);
      lisp.heap.setEntry(lisp.globals.properties, asSymbol(name), withoutProperty(properties, key, lisp));
      return truth(findProperty(properties, key, lisp) !== undefined);
    },
  ],
};
