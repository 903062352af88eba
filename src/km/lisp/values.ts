import { Foreign, type List, NIL, type Sym, sym, type Term } from '../syntax/term.ts';
import { MultipleValues } from './lisp-host.ts';
import type { Scope } from './scope.ts';

/** Data in the sandbox. Its lists are chains of `Cons`, so the only `List` among values is `NIL`. Code stays in terms. */
export type Value = Term;
export type Result = Value | MultipleValues;

export const T = sym('T');

export function truth(condition: boolean): Value {
  return condition ? T : NIL;
}

/** For an optional argument: given, and not NIL. */
export function isTrue(value: Value | undefined): value is Value {
  return value !== undefined && value !== NIL;
}

export function primary(result: Result): Value {
  return result instanceof MultipleValues ? (result.values[0] ?? NIL) : result;
}

export function allValues(result: Result): readonly Value[] {
  return result instanceof MultipleValues ? result.values : [result];
}

/** An object whose contents KM cannot see. */
export abstract class Opaque extends Foreign {
  abstract readonly type: string;

  /** All that it holds, for comparing it with another of its type. Undefined if it is alike only to itself. */
  get parts(): readonly Value[] | undefined {
    return undefined;
  }

  print(_readably: boolean): string {
    return `#<${this.type}>`;
  }
}

export class Cons extends Opaque {
  constructor(
    public car: Value,
    public cdr: Value,
    /** The term that this list was made from, so that it has its place in the file when it goes back to KM. */
    readonly origin?: List,
  ) {
    super();
  }

  get type(): string {
    return 'CONS';
  }

  override get parts(): readonly Value[] {
    return [this.car, this.cdr];
  }
}

/** An array. One with a fill pointer holds just its active items. */
export class LispArray extends Opaque {
  readonly type = 'ARRAY';

  constructor(
    readonly items: Value[],
    /** Absent on a vector. */
    readonly dimensions?: readonly number[],
  ) {
    super();
  }

  override get parts(): readonly Value[] {
    return [String(this.dimensions), ...this.items];
  }
}

/** What a function was made from. With its name, this settles all that it does. */
export interface FunctionOrigin {
  readonly code: readonly Term[];
  readonly scope: Scope;
  readonly isMacro?: boolean;
}

export const BUILT_IN: FunctionOrigin = { code: [], scope: undefined };

export class LispFunction extends Opaque {
  readonly type = 'FUNCTION';
  /** A macro runs on the unevaluated arguments, and gives the form to evaluate instead. */
  readonly isMacro: boolean;

  constructor(
    readonly name: string,
    readonly run: (args: readonly Value[]) => Result,
    readonly origin?: FunctionOrigin,
  ) {
    super();
    this.isMacro = origin?.isMacro ?? false;
  }

  override print(): string {
    return `#<FUNCTION ${this.name}>`;
  }
}

export class Structure extends Opaque {
  constructor(
    readonly type: string,
    readonly slots: readonly Sym[],
    readonly items: Value[],
  ) {
    super();
  }

  override get parts(): readonly Value[] {
    return [...this.slots, ...this.items];
  }
}

/** What `handler-case` binds. */
export class Condition extends Opaque {
  readonly type = 'CONDITION';

  constructor(readonly error: Error) {
    super();
  }

  override get parts(): readonly Value[] {
    return ['condition' in this.error ? String(this.error.condition) : '', this.error.message];
  }

  override print(readably: boolean): string {
    return readably ? super.print(readably) : this.error.message;
  }
}
