import { compareNumbers, isDoubleFloat, isInteger } from '../syntax/arithmetic.ts';
import { sameTerm } from '../syntax/equality.ts';
import { Character } from '../syntax/foreign-literals.ts';
import { isCommonLispName } from '../syntax/locked-names.ts';
import {
  Float,
  isNumber,
  itemsOf,
  type KmNumber,
  List,
  list,
  NIL,
  nameOf,
  Ratio,
  Sym,
  sym,
  type Term,
} from '../syntax/term.ts';
import { asString } from './arguments.ts';
import { LispError, malformed, outsideSubset, sketch } from './errors.ts';
import { eql } from './identity.ts';
import type { Interpreter } from './interpreter.ts';
import type { Table } from './operator.ts';
import {
  Complex,
  Condition,
  Cons,
  FIXNUM_LIMIT,
  isFixnum,
  known,
  LispArray,
  LispString,
  Opaque,
  T,
  type Value,
} from './values.ts';

const UNSPECIFIED = sym('*');
const NOT_TYPES = /^(IGNORE|IGNORABLE|OPTIMIZE|(NOT)?INLINE|DYNAMIC-EXTENT|FTYPE|DECLARATION|VALUES)$/;
const SPECIALIZED = /^(FIXNUM|BIT|CHARACTER|(SINGLE|DOUBLE)-FLOAT)$/;
const UNSPECIALIZED = /^(T|NUMBER|REAL|RATIONAL|INTEGER|FLOAT|SYMBOL|KEYWORD|BOOLEAN|STRING|LIST|CONS)$/;

const isList = (value: Value): boolean => value === NIL || value instanceof Cons;
const isString = (value: Value): boolean => value instanceof LispString;
const isVector = (value: Value): boolean => isString(value) || (value instanceof LispArray && !value.dimensions);
const isSimple = (value: Value): boolean =>
  !(value instanceof LispArray && (value.traits.hasFillPointer || value.traits.isAdjustable));
const isSingle = (value: Value): boolean => value instanceof Float && !value.isDouble;

export const TYPES: Table<(value: Value) => boolean> = {
  T: () => true,
  NULL: (value) => value === NIL,
  BOOLEAN: (value) => value === NIL || value === T,
  SYMBOL: (value) => value === NIL || value instanceof Sym,
  KEYWORD: (value) => value instanceof Sym && value.isKeyword,
  ATOM: (value) => !(value instanceof Cons),
  CONS: (value) => value instanceof Cons,
  LIST: isList,
  NUMBER: (value) => isNumber(value) || value instanceof Complex,
  REAL: isNumber,
  RATIONAL: (value) => isInteger(value) || value instanceof Ratio,
  RATIO: (value) => value instanceof Ratio,
  INTEGER: isInteger,
  FIXNUM: isFixnum,
  BIT: (value) => value === 0 || value === 1,
  BIGNUM: (value) => isInteger(value) && !isFixnum(value),
  COMPLEX: (value) => value instanceof Complex,
  'STANDARD-CHAR': (value) => value instanceof Character && /[ -~\n]/.test(value.text),
  'SIMPLE-VECTOR': (value) =>
    value instanceof LispArray && !value.dimensions && isSimple(value) && !value.traits.elementType,
  'SIMPLE-ARRAY': (value) => TYPES.ARRAY(value) && isSimple(value),
  FLOAT: (value) => value instanceof Float,
  'SINGLE-FLOAT': isSingle,
  'SHORT-FLOAT': isSingle,
  'DOUBLE-FLOAT': isDoubleFloat,
  'LONG-FLOAT': isDoubleFloat,
  'BASE-CHAR': (value) => value instanceof Character && value.text < '\x80',
  CHARACTER: (value) => value instanceof Character,
  STRING: isString,
  'SIMPLE-STRING': isString,
  VECTOR: isVector,
  ARRAY: (value) => isString(value) || value instanceof LispArray,
  SEQUENCE: (value) => isList(value) || isVector(value),
  FUNCTION: (value) => value instanceof Opaque && value.type === 'FUNCTION',
  'HASH-TABLE': (value) => value instanceof Opaque && value.type === 'HASH-TABLE',
  STREAM: (value) => value instanceof Opaque && value.type === 'STREAM',
};

const SUPERTYPES = new Map([
  ...['SIMPLE-ERROR', 'TYPE-ERROR', 'PROGRAM-ERROR', 'CONTROL-ERROR', 'PARSE-ERROR', 'PACKAGE-ERROR'].map(
    (type) => [type, 'ERROR'] as const,
  ),
  ['UNBOUND-VARIABLE', 'ERROR'],
  ['UNDEFINED-FUNCTION', 'ERROR'],
  ['ARITHMETIC-ERROR', 'ERROR'],
  ['END-OF-FILE', 'ERROR'],
  ['READER-ERROR', 'PARSE-ERROR'],
  ['DIVISION-BY-ZERO', 'ARITHMETIC-ERROR'],
  ['ERROR', 'SERIOUS-CONDITION'],
  ['SERIOUS-CONDITION', 'CONDITION'],
  ['WARNING', 'CONDITION'],
  ['CONDITION', 'T'],
  ['STRUCTURE-OBJECT', 'T'],
]);

/** For structure and condition types. */
export function isSubtype(type: string | undefined, ancestor: string, lisp: Interpreter): boolean {
  let current = type;
  while (current !== undefined && current !== ancestor) current = supertype(current, lisp);
  return current !== undefined;
}

function supertype(type: string, lisp: Interpreter): string | undefined {
  return SUPERTYPES.get(type) ?? lisp.globals.supertypeOf(type);
}

function ownType(value: Value): string | undefined {
  if (!(value instanceof Condition)) return value instanceof Opaque ? value.type : undefined;
  if (value.error instanceof LispError) return value.error.condition;
  return value.error.message.startsWith('Division') ? 'DIVISION-BY-ZERO' : 'ARITHMETIC-ERROR';
}

const NARROWEST_FIRST = 'NULL BOOLEAN KEYWORD SYMBOL FIXNUM RATIO SINGLE-FLOAT DOUBLE-FLOAT'.split(' ');

/** In SBCL's words. */
export function typeOf(value: Value): Term {
  if (known(value) === 0 || value === 1) return sym('BIT');
  if (isInteger(value) && value > 0) {
    return list(isFixnum(value) ? [sym('INTEGER'), 0, FIXNUM_LIMIT - 1n] : [sym('INTEGER'), FIXNUM_LIMIT]);
  }
  if (value instanceof LispString) return list([sym('SIMPLE-ARRAY'), sym('CHARACTER'), list([value.text.length])]);
  if (value instanceof Character) return sym(TYPES['STANDARD-CHAR'](value) ? 'STANDARD-CHAR' : 'CHARACTER');
  if (value instanceof LispArray) {
    const { dimensions, items } = value;
    return list(dimensions ? [sym('SIMPLE-ARRAY'), T, list(dimensions)] : [sym('SIMPLE-VECTOR'), items.length]);
  }
  const name = NARROWEST_FIRST.find((type) => TYPES[type](value)) ?? ownType(value);
  return sym(name ?? (isInteger(value) ? 'BIGNUM' : 'T'));
}

export function isOfType(value: Value, type: Term, lisp: Interpreter): boolean {
  if (type === NIL) return false;
  if (type === T || type === UNSPECIFIED) return true;
  known(value);
  const [head, ...operands] = type instanceof List ? type.items : [type];
  if (!(head instanceof Sym)) throw malformed(type, 'a type');
  const holds = (operand: Term): boolean => isOfType(value, operand, lisp);
  switch (head.name) {
    case 'OR':
      return operands.some(holds);
    case 'AND':
      return operands.every(holds);
    case 'NOT':
      return !operands.some(holds);
    case 'MEMBER':
    case 'EQL':
      return operands.some((operand) => eql(lisp.heap.fromTerm(operand), value));
    case 'SATISFIES':
      return lisp.call(lisp.heap.fromTerm(operands[0] ?? NIL), value) !== NIL;
    case 'MOD':
      return holds(list([sym('INTEGER'), 0, list([operands[0] ?? UNSPECIFIED])]));
    case 'UNSIGNED-BYTE':
    case 'SIGNED-BYTE':
      return isByte(value, head.name === 'SIGNED-BYTE', operands[0]);
    case 'CONS':
      if (!(value instanceof Cons)) return false;
      return operands.every((part, index) => isOfType(index === 0 ? value.car : value.cdr, part, lisp));
  }
  if (Object.hasOwn(TYPES, head.name))
    return (
      TYPES[head.name](value) && (TYPES.ARRAY(value) ? hasShape(value, head, operands) : isInRange(value, operands))
    );
  const expander = lisp.globals.functionNamed(expanderName(head));
  if (expander) {
    const expansion = lisp.call(expander, ...operands.map((operand) => lisp.heap.fromTerm(operand)));
    return holds(lisp.heap.toCode(expansion));
  }
  if (supertype(head.name, lisp) === undefined) throw outsideSubset(`type ${head.name}`);
  return isSubtype(ownType(value), head.name, lisp);
}

/** Under this name `deftype` keeps the function that expands the type. */
export function expanderName({ name }: Sym): Sym {
  return sym(`(TYPE ${name})`);
}

/** Tells a declaration such as `(fixnum x)` from one such as `(ignore x)`. */
export function isTypeName(name: Term, lisp: Interpreter): boolean {
  if (!(name instanceof Sym) || NOT_TYPES.test(name.name)) return false;
  return (
    isCommonLispName(name.name) ||
    supertype(name.name, lisp) !== undefined ||
    lisp.globals.functionNamed(expanderName(name)) !== undefined
  );
}

function isByte(value: Value, isSigned: boolean, size: Term | undefined): boolean {
  if (!isInteger(value)) return false;
  if (typeof size !== 'number') return isSigned || value >= 0;
  const bits = value < 0 ? -BigInt(value) - 1n : BigInt(value);
  return (isSigned || value >= 0) && bits >> BigInt(isSigned ? size - 1 : size) === 0n;
}

/** The type that SBCL gives the items of an array that is to hold `type`. Undefined for any object. */
export function upgradedType(type: Term): Term | undefined {
  if (SPECIALIZED.test(nameOf(type)) || nameOf(itemsOf(type)[0]).endsWith('SIGNED-BYTE')) return type;
  if (UNSPECIALIZED.test(nameOf(type))) return undefined;
  throw outsideSubset(`arrays of ${sketch(type)}`);
}

/** The item type and the size in a type such as `(vector fixnum 3)` or `(string 2)`. */
function hasShape(array: Value, { name }: Sym, operands: readonly Term[]): boolean {
  const namesItemType = name === 'VECTOR' || name.endsWith('ARRAY');
  const [itemType = UNSPECIFIED, size = UNSPECIFIED] = namesItemType ? operands : [UNSPECIFIED, ...operands];
  if (itemType !== UNSPECIFIED) {
    const own = array instanceof LispArray ? array.traits.elementType : sym('CHARACTER');
    if (!sameTerm(own ?? T, upgradedType(itemType) ?? T)) return false;
  }
  if (size === UNSPECIFIED) return true;
  const sizes = array instanceof LispArray ? array.sizes : [asString(array).length];
  if (!(size instanceof List)) return size === (name.endsWith('ARRAY') ? sizes.length : sizes[0]);
  return size.items.length === sizes.length && size.items.every((each, i) => each === UNSPECIFIED || each === sizes[i]);
}

/** The bounds in a type such as `(integer 0 (10))`, where a list leaves its bound out. */
function isInRange(value: Value, limits: readonly Term[]): boolean {
  return limits.slice(0, 2).every((limit, index) => {
    const bound = limit instanceof List ? limit.items[0] : limit;
    if (!isNumber(value) || !isNumber(bound)) return true;
    return compareNumbers(value, bound) * (index === 0 ? 1 : -1) >= (limit instanceof List ? 1 : 0);
  });
}

/** Undefined unless the type is one of numbers. */
export function zeroOf(type: Term | undefined): KmNumber | undefined {
  const name = nameOf(type);
  if (name.endsWith('FLOAT')) return new Float(0, name === 'DOUBLE-FLOAT');
  return /^(FIXNUM|INTEGER|RATIONAL|REAL|NUMBER)$/.test(name) ? 0 : undefined;
}
