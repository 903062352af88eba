import { toFloat } from '../../syntax/arithmetic.ts';
import { Character } from '../../syntax/foreign-literals.ts';
import { KmError } from '../../syntax/problem.ts';
import { Source } from '../../syntax/source.ts';
import { List, NIL, QUOTE, Sym, sym } from '../../syntax/term.ts';
import { TermReader } from '../../syntax/term-reader.ts';
import { asNumber, asString, asText, bounds, keywords } from '../arguments.ts';
import { proclaim } from '../declarations.ts';
import { LispError, wrongType } from '../errors.ts';
import { formatText } from '../format/format.ts';
import type { Interpreter } from '../interpreter.ts';
import { asRead, checkReadable } from '../marshaller.ts';
import { ANY, type Builtin, type Table, takes } from '../operator.ts';
import { isOfType } from '../types.ts';
import {
  Condition,
  Cons,
  isTrue,
  LispFunction,
  LispString,
  MultipleValues,
  type Result,
  T,
  truth,
  type Value,
} from '../values.ts';
import { elements, sequenceOfType } from './sequence.ts';
import { findProperty } from './symbols.ts';

function conditionError([datum, ...args]: readonly Value[], lisp: Interpreter): Error {
  if (datum instanceof Condition) return datum.error;
  if (!(datum instanceof Sym)) return new LispError(formatText(asString(datum), args, lisp));
  const option = (key: string): Value | undefined => findProperty(lisp.heap.list(args), sym(key), lisp)?.car;
  const control = option(':FORMAT-CONTROL');
  if (!(control instanceof LispString)) return new LispError(`Lisp signalled ${datum.name}.`, datum.name);
  return new LispError(formatText(control.text, lisp.heap.items(option(':FORMAT-ARGUMENTS') ?? NIL), lisp), datum.name);
}

function coerce([value, type]: readonly Value[], lisp: Interpreter): Value {
  if (isOfType(value, lisp.heap.toCode(type), lisp)) return value;
  const name = type instanceof Sym ? type.name : '';
  if (name.endsWith('FLOAT')) return toFloat(asNumber(value), name === 'DOUBLE-FLOAT');
  if (name === 'FUNCTION') return lisp.asFunction(value);
  if (name !== 'CHARACTER') return sequenceOfType(type, elements(value, lisp), lisp);
  if (asText(value).length !== 1) throw wrongType(value, 'one character');
  return Character.of(asText(value));
}

function readFromString([text, mustFind = T, atEnd = NIL, ...rest]: readonly Value[], lisp: Interpreter): Result {
  const options = keywords(rest, ['start', 'end']);
  const [start, end] = bounds(asString(text).length, options.start, options.end);
  lisp.heap.allocate(end - start);
  const source = new Source('<Lisp string>', asString(text).slice(0, end));
  const reader = new TermReader(source, { foldCase: true }, start);
  const term = reader.read();
  const fault: KmError | undefined = reader.faults[0];
  if (fault) throw new LispError(fault.message, 'READER-ERROR');
  if (term === undefined && (reader.stop || isTrue(mustFind))) {
    throw new LispError('The string that Lisp reads from holds no whole expression.', 'END-OF-FILE');
  }
  if (term !== undefined) checkReadable(term);
  const blank = /\s/.test(source.text.charAt(reader.position)) ? 1 : 0;
  return new MultipleValues([term === undefined ? atEnd : lisp.heap.fromTerm(asRead(term)), reader.position + blank]);
}

function expandOnce(value: Value, lisp: Interpreter): Value | undefined {
  const code = lisp.heap.toCode(value);
  if (!(code instanceof List && code.items[0] instanceof Sym)) return undefined;
  const macro = lisp.defined(code.items[0], undefined);
  return macro?.isMacro ? lisp.heap.fromTerm(lisp.expand(macro, code)) : undefined;
}

/** A function that the operator `name` made from `source`. */
function derived(
  name: string,
  source: Value,
  run: (args: readonly Value[]) => Result,
  lisp: Interpreter,
): LispFunction {
  lisp.heap.allocate(4);
  return new LispFunction('LAMBDA', run, { code: [name, source], scope: undefined });
}

function isConstant(code: Value, lisp: Interpreter): boolean {
  if (code instanceof Sym) return lisp.globals.isConstant(code);
  return !(code instanceof Cons) || code.car === QUOTE;
}

export const evaluationFunctions: Table<Builtin> = {
  FUNCALL: takes(1, ANY, ([callee, ...args], lisp) => lisp.apply(callee, args)),
  APPLY: takes(2, ANY, (args, lisp) =>
    lisp.apply(args[0], args.slice(1, -1).concat(lisp.heap.items(args[args.length - 1]))),
  ),
  EVAL: takes(1, 1, ([code], lisp) => lisp.runNested(lisp.heap.toCode(code), undefined)),
  'MACROEXPAND-1': takes(1, 1, ([code], lisp) => {
    const expansion = expandOnce(code, lisp);
    return new MultipleValues([expansion ?? code, truth(expansion !== undefined)]);
  }),
  VALUES: takes(0, ANY, (values) => new MultipleValues(values)),
  'VALUES-LIST': takes(1, 1, ([values], { heap }) => new MultipleValues(heap.items(values))),
  CONSTANTP: takes(1, 2, ([code], lisp) => truth(isConstant(code, lisp))),
  IDENTITY: takes(1, 1, ([value]) => value),
  CONSTANTLY: takes(1, 1, ([value], lisp) => derived('CONSTANTLY', value, () => value, lisp)),
  COMPLEMENT: takes(1, 1, ([test], lisp) =>
    derived('COMPLEMENT', test, (args) => truth(lisp.call(test, ...args) === NIL), lisp),
  ),
  PROCLAIM: takes(1, 1, ([specifier], lisp) => proclaim([lisp.heap.toCode(specifier)], lisp)),
  COERCE: takes(2, 2, coerce),
  'READ-FROM-STRING': takes(1, ANY, readFromString),
  ERROR: takes(1, ANY, (args, lisp) => {
    throw conditionError(args, lisp);
  }),
  WARN: takes(1, ANY, (args, lisp) => {
    lisp.warn(conditionError(args, lisp).message);
    return NIL;
  }),
};
