import { getOrMake } from '../../common/collections.ts';
import { KmError } from '../syntax/problem.ts';
import { Float, List, NIL, type Sym, sym, type Term } from '../syntax/term.ts';
import { LispError } from './errors.ts';
import type { Heap } from './heap.ts';
import type { LispHost } from './lisp-host.ts';
import { type Marshaller } from './marshaller.ts';
import { checkUnlocked } from './redefinition.ts';
import { FIXNUM_LIMIT, LispFunction, T, Unknown, type Value } from './values.ts';

const CONSTANTS = new Map<string, Value>([
  ['T', T],
  ['PI', new Float(Math.PI, true)],
  ['INTERNAL-TIME-UNITS-PER-SECOND', 1_000_000],
  ['MOST-POSITIVE-FIXNUM', FIXNUM_LIMIT - 1n],
  ['MOST-NEGATIVE-FIXNUM', -FIXNUM_LIMIT],
]);

/** These start as T, which as a stream is the standard output, and stands for the one package and the one readtable. */
const PREDEFINED = /^\*((STANDARD|ERROR|TRACE)-OUTPUT|TERMINAL-IO|(KM-|ACL-)?(PACKAGE|READTABLE))\*$/;

function copyOf({ code, message, details }: KmError): KmError {
  return new KmError(code, message, { ...details });
}

/** The starred names among the locked ones are SBCL's own variables, which a program may set. */
function checkVariable(name: Sym): void {
  if (!/^\*\w/.test(name.name)) checkUnlocked(name, 'a global variable');
}

/** What a Lisp program has defined. */
export class Globals {
  readonly functions = new Map<Sym, LispFunction>();
  /** Each name's property list. */
  readonly properties = new Map<Sym, Value>();
  /** For each structure or condition type, the type that it includes. */
  readonly supertypes = new Map<string, string>();
  /** The names that `defconstant` defined. */
  readonly constants = new Map<Sym, true>();
  /** Why a variable has no value, if a form that was to give it one failed. */
  private readonly failures = new Map<Sym, KmError>();
  /** The types that `declaim` gave to variables, and to functions. */
  readonly variableTypes = new Map<Sym, Term>();
  readonly functionTypes = new Map<Sym, Term>();
  private readonly declared = new Map<Sym, true>();
  private readonly lists = new WeakMap<List, Value>();

  constructor(
    private readonly host: LispHost,
    private readonly heap: Heap,
    private readonly marshaller: Marshaller,
    private readonly checkType: (value: Value, type: Term, name: Sym) => void,
  ) {}

  functionNamed(name: Sym): LispFunction | undefined {
    this.host.noteRead(name);
    return this.functions.get(name);
  }

  propertiesOf(name: Sym): Value {
    this.host.noteRead(name);
    return this.properties.get(name) ?? NIL;
  }

  supertypeOf(type: string): string | undefined {
    this.host.noteRead(sym(type));
    return this.supertypes.get(type);
  }

  /** The names under which something is kept here. */
  names(): Sym[] {
    const types = [...this.supertypes.keys()].map(sym);
    return [
      ...this.functions.keys(),
      ...this.properties.keys(),
      ...this.declared.keys(),
      ...this.failures.keys(),
      ...this.variableTypes.keys(),
      ...this.functionTypes.keys(),
      ...types,
    ];
  }

  /** All that is kept under the name, its value as a variable included. */
  keptUnder(name: Sym): Term[] {
    const variable = this.host.variable(name);
    const kept = [
      this.functions.get(name),
      this.properties.get(name),
      this.supertypes.get(name.name),
      this.variableTypes.get(name),
      this.functionTypes.get(name),
      this.failures.get(name)?.message,
      String([this.declared.get(name), this.constants.has(name)]),
      variable,
      variable instanceof List ? this.lists.get(variable) : undefined,
    ];
    return kept.flatMap((value) => (value === undefined ? [NIL] : [T, value]));
  }

  /** A binding of a special variable is seen by the functions that are called under it, and by KM. */
  isSpecial(name: Sym): boolean {
    this.host.noteRead(name);
    return (
      this.declared.has(name) ||
      name.name === 'PI' ||
      (name.name.startsWith('*') && (this.host.isKmVariable(name) || PREDEFINED.test(name.name)))
    );
  }

  isConstant(name: Sym): boolean {
    this.host.noteRead(name);
    return name.isKeyword || CONSTANTS.has(name.name) || this.constants.has(name);
  }

  /** Reading the variable fails, until it is given a value. KM's settings are left as they are. */
  poisonVariable(name: Sym, failure: KmError): void {
    if (this.host.isKmVariable(name) || CONSTANTS.has(name.name)) return;
    this.heap.setEntry(this.constants, name, undefined);
    this.host.setVariable(name, undefined);
    this.heap.setEntry(this.failures, name, failure);
  }

  /** Calling the function fails, until it is defined again. */
  poisonFunction(name: Sym, failure: KmError): void {
    const fail = (): never => {
      throw copyOf(failure);
    };
    const origin = { code: [failure.message], scope: undefined };
    this.heap.setEntry(this.functions, name, new LispFunction(name.name, fail, origin));
  }

  declare(name: Sym): void {
    checkVariable(name);
    this.host.noteRead(name);
    if (!this.declared.has(name)) this.heap.setEntry(this.declared, name, true);
  }

  find(name: Sym): Value | undefined {
    if (name.isKeyword) return name;
    const term = CONSTANTS.get(name.name) ?? this.host.variable(name);
    if (term === undefined) return PREDEFINED.test(name.name) ? T : undefined;
    // A change in place to the list of a setting would not reach the engine.
    return term instanceof List && this.host.isKmVariable(name) ? this.heap.fromTerm(term, true) : this.literal(term);
  }

  get(name: Sym): Value {
    const value = this.find(name);
    if (value instanceof Unknown && this.host.isKmVariable(name)) throw value.error;
    if (value !== undefined) return value;
    const failure = this.failures.get(name);
    if (failure) throw copyOf(failure);
    const fix = `If the name itself is meant, quote it: '${name.name}. If not, give it a value with SETQ or DEFVAR.`;
    throw new LispError(`The Lisp variable ${name.name} has no value.`, 'UNBOUND-VARIABLE', fix);
  }

  set(name: Sym, value: Value | undefined): void {
    if (this.isConstant(name)) throw new LispError(`${name.name} is a constant.`);
    if (!this.declared.has(name)) checkVariable(name);
    this.heap.allocate(3);
    const type = this.variableTypes.get(name);
    if (type !== undefined && value !== undefined) this.checkType(value, type, name);
    this.host.setVariable(
      name,
      value !== undefined && this.host.isKmVariable(name) ? this.marshaller.toKm(value) : value,
    );
  }

  /** Gives a function that puts the old value back. That one costs nothing, so it works with the budget spent. */
  shadow(name: Sym, value: Value): () => void {
    const old = this.host.variable(name);
    this.set(name, value);
    return () => this.host.setVariable(name, old);
  }

  /** The same conses each time for the same term, as a quoted list or the value of a variable must be. */
  literal(term: Term): Value {
    if (!(term instanceof List) || term === NIL) return this.heap.fromTerm(term);
    return getOrMake(this.lists, term, () => {
      const value = this.heap.fromTerm(term);
      this.heap.onRollback(() => this.lists.delete(term));
      return value;
    });
  }
}
