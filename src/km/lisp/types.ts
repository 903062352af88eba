import { compareNumbers, isDoubleFloat, isInteger } from '../syntax/arithmetic.ts';
import { Character } from '../syntax/foreign-literals.ts';
import { KmError } from '../syntax/problem.ts';
import { Float, isNumber, List, list, NIL, Ratio, Sym, sym, type Term } from '../syntax/term.ts';
import { eql } from './equality.ts';
import { LispError, malformed, outsideSubset } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import type { Table } from './operator.ts';
import { Condition, Cons, LispArray, Opaque, T, type Value } from './values.ts';

const UNSPECIFIED = sym('*');

const isList = (value: Value): boolean => value === NIL || value instanceof Cons;
const isString = (value: Value): boolean => typeof value === 'string';
const isVector = (value: Value): boolean => isString(value) || (value instanceof LispArray && !value.dimensions);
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
  NUMBER: isNumber,
  REAL: isNumber,
  RATIONAL: (value) => isInteger(value) || value instanceof Ratio,
  RATIO: (value) => value instanceof Ratio,
  INTEGER: isInteger,
  FIXNUM: (value) => isInteger(value) && value < 2n ** 62n && value >= -(2n ** 62n),
  BIT: (value) => value === 0 || value === 1,
  BIGNUM: (value) => isInteger(value) && !TYPES.FIXNUM(value),
  COMPLEX: () => false,
  'STANDARD-CHAR': (value) => value instanceof Character && /[ -~\n]/.test(value.text),
  'SIMPLE-VECTOR': (value) => value instanceof LispArray && !value.dimensions,
  'SIMPLE-ARRAY': (value) => TYPES.ARRAY(value),
  FLOAT: (value) => value instanceof Float,
  'SINGLE-FLOAT': isSingle,
  'SHORT-FLOAT': isSingle,
  'DOUBLE-FLOAT': (value) => isNumber(value) && isDoubleFloat(value),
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
  ...['SIMPLE-ERROR', 'TYPE-ERROR', 'PROGRAM-ERROR', 'CONTROL-ERROR', 'PARSE-ERROR'].map(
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
  return value.error instanceof KmError && value.error.message.startsWith('Division')
    ? 'DIVISION-BY-ZERO'
    : 'ARITHMETIC-ERROR';
}

const NARROWEST_FIRST = 'NULL BOOLEAN KEYWORD SYMBOL FIXNUM RATIO SINGLE-FLOAT DOUBLE-FLOAT'.split(' ');

/** In SBCL's words. */
export function typeOf(value: Value): Term {
  if (value === 0 || value === 1) return sym('BIT');
  if (isInteger(value) && value > 0) {
    const limit = 2n ** 62n;
    return list(value < limit ? [sym('INTEGER'), 0, limit - 1n] : [sym('INTEGER'), limit]);
  }
  if (typeof value === 'string') return list([sym('SIMPLE-ARRAY'), sym('CHARACTER'), list([value.length])]);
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
      return operands.some((operand) => eql(operand, value));
    case 'SATISFIES':
      return lisp.call(operands[0] ?? NIL, value) !== NIL;
    case 'CONS':
      return (
        value instanceof Cons &&
        operands.every(
          (part, index) => part === UNSPECIFIED || isOfType(index === 0 ? value.car : value.cdr, part, lisp),
        )
      );
  }
  if (Object.hasOwn(TYPES, head.name)) return TYPES[head.name](value) && isInRange(value, operands);
  if (supertype(head.name, lisp) === undefined) throw outsideSubset(`type ${head.name}`);
  return isSubtype(ownType(value), head.name, lisp);
}

/** The bounds in a type such as `(integer 0 (10))`, where a list leaves its bound out. */
function isInRange(value: Value, limits: readonly Term[]): boolean {
  return limits.slice(0, 2).every((limit, index) => {
    const bound = limit instanceof List ? limit.items[0] : limit;
    if (!isNumber(value) || !isNumber(bound)) return true;
    return compareNumbers(value, bound) * (index === 0 ? 1 : -1) >= (limit instanceof List ? 1 : 0);
  });
}
