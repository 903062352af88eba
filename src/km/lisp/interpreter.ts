import { KmError } from '../syntax/problem.ts';
import { bitLength } from '../syntax/rational.ts';
import { FUNCTION, List, NIL, Ratio, Sym, startsWith, sym, type Term } from '../syntax/term.ts';
import { functionName } from './code.ts';
import { type Body, checkType, type Declarations, declare, readBody } from './declarations.ts';
import { LispError, malformed, needsLisp, wrongArgumentCount, wrongType } from './errors.ts';
import { Globals } from './globals.ts';
import { Heap } from './heap.ts';
import { LambdaList } from './lambda-list.ts';
import { type HostFunction, type LispHost } from './lisp-host.ts';
import { Marshaller } from './marshaller.ts';
import type { Builtin, Macro, SpecialForm } from './operator.ts';
import { existsInOriginal } from './redefinition.ts';
import { type Binding, Exit, Frame, findBinding, type Scope } from './scope.ts';
import { FUNCTIONS, MACROS, SPECIAL_FORMS } from './tables.ts';
import { TextStream } from './text-stream.ts';
import {
  BUILT_IN,
  Cons,
  LispFunction,
  LispString,
  MultipleValues,
  primary,
  type Result,
  T,
  type Value,
} from './values.ts';

const LAMBDA = sym('LAMBDA');
const STANDARD_OUTPUT = sym('*STANDARD-OUTPUT*');

/** Evaluates Lisp code. The tables in tables.ts hold all the operators; this holds the rules that they share. */
export class Interpreter {
  readonly heap: Heap;
  readonly marshaller: Marshaller;
  readonly globals: Globals;
  readonly standardOutput: TextStream;
  /** The tags of the `catch` forms that are running, innermost last. */
  readonly catchers: { readonly tag: Value }[] = [];
  /** Errors that came out of KM, which Lisp may not handle: KM has abandoned the query. */
  readonly hostErrors = new WeakSet<Error>();
  /** Set while a form of a `.lisp` file runs, where a comment may allow a redefinition. */
  loading: { allowsRedefinition(): boolean } | undefined = undefined;
  /** Until some code has declared a type, no assignment needs to look for one. */
  hasDeclaredTypes = false;
  /** The name of a symbol is one string, however often it is asked for. */
  readonly symbolNames = new Map<Term, LispString>();
  private readonly builtins = new Map<Sym, LispFunction>();
  private expansions = new WeakMap<List, { readonly macro: LispFunction; readonly code: Term }>();

  constructor(readonly host: LispHost) {
    this.heap = new Heap(host);
    this.marshaller = new Marshaller(this.heap);
    this.globals = new Globals(host, this.heap, this.marshaller, (value, type, name) =>
      checkType(value, type, name, this),
    );
    this.standardOutput = new TextStream(this.heap, (text) => host.print(text));
  }

  evaluate(code: Term, scope: Scope): Value {
    return primary(this.run(code, scope));
  }

  /** Gives all the values of the form. */
  run(code: Term, scope: Scope): Result {
    if (code instanceof Sym) {
      if (code === T) return T;
      const binding = findBinding(scope, 'variable', code);
      return binding === undefined || binding.isGlobal ? this.globals.get(code) : binding.value;
    }
    if (typeof code === 'string') return new LispString(code);
    if (!(code instanceof List) || code === NIL) return code;
    this.host.step(code);
    try {
      const head = code.items[0];
      const args = code.items.slice(1);
      const defined = head instanceof Sym ? this.defined(head, scope) : undefined;
      if (defined?.isMacro) return this.runNested(this.expand(defined, code), scope);
      if (defined === undefined && head instanceof Sym) {
        const special = SPECIAL_FORMS.get(head.name);
        if (special) return checkArity(special, head, args).run(args, this, scope, code);
        const macro = MACROS.get(head.name);
        if (macro) return this.run(checkArity(macro, head, args).run(args), scope);
      }
      const callee = defined ?? this.functionFor(head, scope);
      for (let i = 0; i < args.length; i++) args[i] = primary(this.run(args[i], scope));
      // Each argument has given way to its value, which spares a second array.
      return callee.run(args as Value[]);
    } catch (error) {
      throw withSpan(error, code);
    }
  }

  runBody(body: readonly Term[], scope: Scope): Result {
    let result: Result = NIL;
    for (const code of body) result = this.run(code, scope);
    return result;
  }

  /** Runs code that the program has made, which may make more, so it counts towards the depth limit. */
  runNested(code: Term, scope: Scope): Result {
    this.host.enter();
    try {
      return this.run(code, scope);
    } finally {
      this.host.leave();
    }
  }

  expand(macro: LispFunction, code: List): Term {
    const known = this.expansions.get(code);
    if (known?.macro === macro) return known.code;
    const args = code.items.slice(1).map((item) => this.heap.fromTerm(item));
    const expansion = this.heap.toCode(primary(macro.run(args)));
    const { expansions } = this;
    expansions.set(code, { macro, code: expansion });
    this.heap.onRollback(() => expansions.delete(code));
    return expansion;
  }

  /** An expansion depends on all that its macro called, and a later file may define any of that anew. */
  forgetExpansions(): void {
    this.expansions = new WeakMap();
  }

  warn(message: string): void {
    this.standardOutput.freshLine();
    this.standardOutput.write(`WARNING: ${message}\n`);
  }

  assign(name: Sym, value: Value, scope: Scope): Value {
    const binding = findBinding(scope, 'variable', name);
    for (let inner = this.hasDeclaredTypes ? scope : binding; inner && inner !== binding; inner = inner.outer) {
      if (inner.namespace === 'type' && inner.name === name)
        checkType(value, this.heap.toCode(inner.value), name, this);
    }
    if (binding === undefined || binding.isGlobal) this.globals.set(name, value);
    // A closure can carry a binding past a checkpoint.
    else if (binding.isCaptured) this.heap.set(binding, 'value', value);
    else binding.value = value;
    return value;
  }

  /** Runs `body` with a frame to bind variables in. */
  within(scope: Scope, body: (frame: Frame) => Result, declarations?: Declarations): Result {
    const frame = new Frame(scope, this.globals, declarations?.specials);
    try {
      return body(frame);
    } finally {
      frame.release();
    }
  }

  /** Runs a body that may start with declarations, after `bind` has bound its variables. */
  runBound(body: readonly Term[], scope: Scope, bind: (frame: Frame) => void): Result {
    const { declarations, forms } = readBody(body, this);
    const run = (frame: Frame): Result => {
      bind(frame);
      declare(declarations, frame, this);
      return this.runBody(forms, frame.scope);
    };
    return this.within(scope, run, declarations);
  }

  block(name: Term, scope: Scope, body: (scope: Binding) => Result): Result {
    const block: Binding = { namespace: 'block', name, value: T, outer: scope };
    try {
      return body(block);
    } catch (thrown) {
      if (thrown instanceof Exit && thrown.target === block) return thrown.result;
      throw thrown;
    } finally {
      block.value = NIL;
    }
  }

  /** `definition` is a lambda list and a body. Neither is looked at before the first call. */
  closure(name: Sym, definition: readonly Term[], scope: Scope, isMacro = false): LispFunction {
    for (let binding = scope; binding && !binding.isCaptured; binding = binding.outer) {
      this.heap.allocate(2);
      binding.isCaptured = true;
    }
    this.heap.allocate(4);
    let body: Body | undefined;
    let parameters: LambdaList | undefined;
    const run = (args: readonly Value[]): Result => {
      parameters ??= new LambdaList(definition[0], name.name);
      body ??= readBody(definition.slice(1), this);
      const { declarations, forms } = body;
      const frame = new Frame(scope, this.globals, declarations?.specials);
      this.host.enter();
      try {
        parameters.bind(args, frame, this);
        declare(declarations, frame, this);
        return this.block(name, frame.scope, (inner) => this.runBody(forms, inner));
      } finally {
        this.host.leave();
        frame.release();
      }
    };
    return new LispFunction(name.name, run, { code: definition, scope, isMacro });
  }

  /** A function or a macro that the program has defined. */
  defined(name: Sym, scope: Scope): LispFunction | undefined {
    const local = findBinding(scope, 'function', name)?.value;
    return local instanceof LispFunction ? local : this.globals.functionNamed(name);
  }

  findFunction(name: Sym, scope: Scope): LispFunction | undefined {
    const defined = this.defined(name, scope);
    if (defined) return defined;
    const fromHost = this.host.hostFunction(name);
    if (fromHost) return new LispFunction(name.name, (args) => this.callHost(name, fromHost, args), BUILT_IN);
    return this.builtins.get(name) ?? this.makeBuiltin(name);
  }

  isDefined(name: Sym): boolean {
    return SPECIAL_FORMS.has(name.name) || MACROS.has(name.name) || this.findFunction(name, undefined) !== undefined;
  }

  /** The function that `(FUNCTION code)` stands for. */
  functionFor(code: Term, scope: Scope): LispFunction {
    if (startsWith(code, LAMBDA)) return this.closure(LAMBDA, code.items.slice(1), scope);
    if (code instanceof LispFunction) return code;
    const name = functionName(code instanceof List && code.items[0] === sym('lambda') ? code.items[0] : code);
    const found = this.findFunction(name, scope);
    if (found && !found.isMacro) return found;
    if (found || this.isDefined(name)) throw malformed(name, 'a function, and not a macro,');
    const upper = name.name.toUpperCase();
    if (!this.isDefined(sym(upper))) throw needsLisp(name.name, existsInOriginal(name));
    const fix = `Write ${upper}: KM keeps the case of names, and Lisp's are in upper case.`;
    throw new LispError(`There is no Lisp function ${name.name}.`, 'UNDEFINED-FUNCTION', fix);
  }

  /** The function that a value designates: itself, its name, or its code. */
  asFunction(value: Value): LispFunction {
    if (value instanceof LispFunction) return value;
    if (!(value instanceof Sym || value instanceof Cons)) throw wrongType(value, 'a function');
    return this.functionInCode(this.heap.toCode(value));
  }

  /** As `functionFor` at the top level, with or without the `FUNCTION` around the code. */
  functionInCode(code: Term): LispFunction {
    return this.functionFor(startsWith(code, FUNCTION) ? code.items[1] : code, undefined);
  }

  /** Calls a function on behalf of a built-in one, and gives its first value. */
  call(designator: Value, ...args: readonly Value[]): Value {
    return primary(this.apply(designator, args));
  }

  apply(designator: Value, args: readonly Value[]): Result {
    this.host.step();
    return this.asFunction(designator).run(args);
  }

  private callHost(name: Sym, run: HostFunction, args: readonly Value[]): Result {
    const terms = args.map((arg) => this.marshaller.toKm(arg));
    const stream = this.globals.find(STANDARD_OUTPUT);
    let values: Term[] = [];
    const call = (): void => {
      values = [run(terms)].flat();
    };
    try {
      if (stream instanceof TextStream) stream.write(this.host.capture(call));
      else call();
    } catch (error) {
      if (error instanceof Error) this.hostErrors.add(error);
      throw error;
    }
    const isKbs = this.host.givesKbLists(name);
    return new MultipleValues(values.map((term) => this.heap.fromTerm(term, isKbs)));
  }

  private makeBuiltin(name: Sym): LispFunction | undefined {
    const row = FUNCTIONS.get(name.name);
    if (row === undefined) return undefined;
    const run = (args: readonly Value[]): Result => this.metered(checkArity(row, name, args).run(args, this));
    const builtin = new LispFunction(name.name, run, BUILT_IN);
    this.builtins.set(name, builtin);
    return builtin;
  }

  /** Big numbers are not made by the heap, so they are counted here. */
  private metered(result: Result | string): Result {
    if (typeof result === 'string') return this.heap.string(result);
    if (typeof result === 'bigint') this.heap.allocate(bitLength(result) >> 6);
    else if (result instanceof Ratio) this.heap.allocate(bitLength(result.numerator * result.denominator) >> 2);
    return result;
  }
}

function checkArity<Row extends Builtin | SpecialForm | Macro>(row: Row, name: Sym, args: readonly Term[]): Row {
  if (args.length < row.min || args.length > row.max)
    throw wrongArgumentCount(name.name, args.length, row.min, row.max);
  return row;
}

/** An error that has no span gets that of the innermost form that was read from a file. */
function withSpan(error: unknown, code: List): unknown {
  if (error instanceof KmError && error.details.span === undefined && code.source !== undefined) {
    Object.assign(error.details, { span: code.span });
  }
  return error;
}
