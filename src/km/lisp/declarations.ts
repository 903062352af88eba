// `declare` and `declaim`. SBCL checks a declared type whenever the variable gets a value, and so does the sandbox.
import { List, list, NIL, nameOf, Sym, startsWith, sym, type Term } from '../syntax/term.ts';
import { functionName, itemsOf, variableName } from './code.ts';
import { LispError, sketch } from './errors.ts';
import type { Interpreter } from './interpreter.ts';
import { checkUnlocked } from './redefinition.ts';
import { type Frame, findBinding } from './scope.ts';
import { isOfType, isTypeName } from './types.ts';
import { allValues, LispFunction, LispString, type Result, type Value } from './values.ts';

const DECLARE = sym('DECLARE');

export interface Declarations {
  readonly specials: readonly Sym[];
  readonly types: readonly (readonly [name: Sym, type: Term])[];
}

export interface Body {
  /** Absent if the body declares nothing that has an effect. */
  readonly declarations?: Declarations;
  readonly forms: readonly Term[];
}

/** Divides a body where its declarations end. Documentation may stand among them. */
export function splitBody(body: readonly Term[]): [head: readonly Term[], forms: readonly Term[]] {
  let end = 0;
  for (let i = 0; startsWith(body[i], DECLARE) || body[i] instanceof LispString; i++) {
    if (body[i] instanceof List) end = i + 1;
  }
  return end === 0 ? [NIL.items, body] : [body.slice(0, end), body.slice(end)];
}

export function readBody(body: readonly Term[], lisp: Interpreter): Body {
  const [head, forms] = splitBody(body);
  if (head.length === 0) return { forms };
  const specifiers = head.flatMap((each) => (each instanceof List ? each.items.slice(1) : []));
  const declarations = readSpecifiers(specifiers, lisp);
  return declarations.specials.length + declarations.types.length === 0 ? { forms } : { declarations, forms };
}

function readSpecifiers(specifiers: readonly Term[], lisp: Interpreter): Declarations {
  const specials: Sym[] = [];
  const types: [Sym, Term][] = [];
  for (const specifier of specifiers) {
    const [kind = NIL, ...rest] = itemsOf(specifier, 'a declaration');
    if (nameOf(kind) === 'SPECIAL') specials.push(...rest.map(variableName));
    else if (nameOf(kind) === 'TYPE' || kind instanceof List || isTypeName(kind, lisp)) {
      const [type, ...names] = nameOf(kind) === 'TYPE' ? rest : [kind, ...rest];
      for (const name of names) types.push([variableName(name), type]);
    }
  }
  for (const name of specials) checkUnlocked(name, 'a special variable');
  return { specials, types };
}

/** `subject` is the variable, the code that gave the value, or words for it. */
export function checkType(value: Value, type: Term, subject: Term, lisp: Interpreter): void {
  if (isOfType(value, type, lisp)) return;
  const message = `${typeof subject === 'string' ? subject : sketch(subject)} is declared to be of the type ${sketch(type)}, but is ${sketch(value)}.`;
  throw new LispError(message, 'TYPE-ERROR', 'Correct the declaration, or remove it.');
}

/** `type` may be `(VALUES …)`. */
export function checkResult(result: Result, type: Term, subject: Term, lisp: Interpreter): Result {
  const values = allValues(result);
  const types = startsWith(type, sym('VALUES')) ? requiredIn(type.items.slice(1)) : [type];
  for (const [index, each] of types.entries()) checkType(values[index] ?? NIL, each, subject, lisp);
  return result;
}

/** The types ahead of any `&OPTIONAL`, `&REST` or `&KEY`. */
function requiredIn(types: readonly Term[]): readonly Term[] {
  const end = types.findIndex((type) => nameOf(type).startsWith('&'));
  return end < 0 ? types : types.slice(0, end);
}

/** Puts the declarations into force, once the frame's variables are bound. */
export function declare(declarations: Declarations | undefined, frame: Frame, lisp: Interpreter): void {
  if (declarations === undefined) return;
  for (const name of declarations.specials) frame.referToGlobal(name);
  for (const [name, type] of declarations.types) declareType(name, type, frame, lisp);
}

export function declareType(name: Sym, type: Term, frame: Frame, lisp: Interpreter): void {
  const binding = findBinding(frame.scope, 'variable', name);
  const value = binding && !binding.isGlobal ? binding.value : lisp.globals.find(name);
  if (value !== undefined) checkType(value, type, name, lisp);
  frame.scope = { namespace: 'type', name, value: lisp.heap.fromTerm(type), outer: frame.scope };
  lisp.hasDeclaredTypes = true;
}

export function proclaim(specifiers: readonly Term[], lisp: Interpreter): Value {
  const { globals, heap } = lisp;
  const { specials, types } = readSpecifiers(specifiers, lisp);
  for (const name of specials) globals.declare(name);
  for (const [name, type] of types) {
    const value = globals.find(name);
    if (value !== undefined) checkType(value, type, name, lisp);
    heap.setEntry(globals.variableTypes, name, type);
  }
  for (const [kind, type, ...names] of specifiers.map((specifier) => itemsOf(specifier))) {
    for (const name of nameOf(kind) === 'FTYPE' ? names.map(functionName) : []) {
      heap.setEntry(globals.functionTypes, name, type);
      const defined = globals.functionNamed(name);
      if (defined) heap.setEntry(globals.functions, name, withDeclaimedType(name, defined, lisp));
    }
  }
  return NIL;
}

/** The function, held to the type that has been declaimed for it. */
export function withDeclaimedType(name: Sym, definition: LispFunction, lisp: Interpreter): LispFunction {
  lisp.host.noteRead(name);
  const type = lisp.globals.functionTypes.get(name);
  if (!(type instanceof List)) return definition;
  const [, parameters, resultType = sym('*')] = type.items;
  const types = parameters instanceof List ? parameters.items : [];
  const run = (args: readonly Value[]): Result => {
    for (const [index, arg] of args.entries()) {
      const wanted = argumentType(types, args, index);
      if (wanted !== undefined) checkType(arg, wanted, `An argument of ${name.name}`, lisp);
    }
    return checkResult(definition.run(args), resultType, list([name]), lisp);
  };
  return new LispFunction(definition.name, run, definition.origin);
}

function argumentType(types: readonly Term[], args: readonly Value[], index: number): Term | undefined {
  const given = types.filter((type) => nameOf(type) !== '&OPTIONAL');
  const { length } = requiredIn(given);
  if (index < length) return given[index];
  if (nameOf(given[length]) === '&REST') return given[length + 1];
  const key = (index - length) % 2 === 1 ? args[index - 1] : undefined;
  const entry = key instanceof Sym ? given.slice(length).find((type) => startsWith(type, key)) : undefined;
  return entry && itemsOf(entry)[1];
}
