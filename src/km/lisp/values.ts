import { isInteger } from '../syntax/arithmetic.ts';
import { sameTerm } from '../syntax/equality.ts';
import { Character } from '../syntax/foreign-literals.ts';
import { printTerm } from '../syntax/printer.ts';
import { KmError } from '../syntax/problem.ts';
import { Foreign, type KmNumber, type List, NIL, type Sym, sym, type Term } from '../syntax/term.ts';
import type { Scope } from './scope.ts';

/**
 * Data in the sandbox. Its lists are chains of `Cons`, so the only `List` among values is `NIL`, and its strings are
 * `LispString`s. Code stays in terms, but for its strings.
 */
export type Value = Exclude<Term, string>;

/** Several return values, of which ordinary callers see the first. */
export class MultipleValues {
  constructor(readonly values: readonly Value[]) {}
}

export type Result = Value | MultipleValues;

export const T = sym('T');

/** SBCL's fixnums run from minus this to just below it. */
export const FIXNUM_LIMIT = 2n ** 62n;

export function isFixnum(value: Value): boolean {
  return isInteger(value) && value < FIXNUM_LIMIT && value >= -FIXNUM_LIMIT;
}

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
  get parts(): readonly Term[] | undefined {
    return undefined;
  }

  print(_readably: boolean): string {
    return `#<${this.type}>`;
  }
}

/** A string is an object, which `eq` tells from an equal one. */
export class LispString extends Opaque {
  readonly type = 'STRING';
  /** KM may hold this very object. */
  isShared: boolean;

  constructor(
    public text: string,
    /** KM gave it. The engine keeps only the text of a string, so this may be any shared string with that text. */
    readonly isFromKm = false,
  ) {
    super();
    this.isShared = isFromKm;
  }

  get characters(): Character[] {
    return this.text.split('').map((each) => Character.of(each));
  }

  override get parts(): readonly Term[] {
    return [this.text, truth(this.isShared), truth(this.isFromKm)];
  }

  override print(readably: boolean): string {
    return printTerm(this.text, { readably });
  }
}

/** Stands for a value that the original has and km-test cannot know. It may be passed on, but not looked at. */
export class Unknown extends Opaque {
  readonly type = 'UNKNOWN';

  constructor(
    /** Follows "km-test cannot know". */
    readonly what: string,
    /** A value of the same kind, if the kind is known. */
    readonly example?: Value,
  ) {
    super();
  }

  override get parts(): readonly Term[] {
    return [this.what, this.example ?? NIL];
  }

  get error(): KmError {
    return new KmError('unsupported', `km-test cannot know ${this.what}.`, {
      fix: 'Write the code so that no answer or output depends on it.',
    });
  }
}

/** Such as the root of a negative number. Its parts are floats. */
export class Complex extends Opaque {
  readonly type = 'COMPLEX';

  constructor(
    readonly real: KmNumber,
    readonly imaginary: KmNumber,
  ) {
    super();
  }

  override get parts(): readonly Term[] {
    return [this.real, this.imaginary];
  }

  override print(): string {
    return `#C(${printTerm(this.real)} ${printTerm(this.imaginary)})`;
  }
}

/** The value, unless it is unknown. */
export function known(value: Value): Value {
  if (value instanceof Unknown) throw value.error;
  return value;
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

/** Part of a list that, in the original, is the KB's own. Here it is a copy, so it may not be changed. */
export class KbCons extends Cons {
  constructor(
    car: Value,
    cdr: Value,
    private readonly whole: List,
    private readonly index: number,
  ) {
    super(car, cdr, index === 0 ? whole : undefined);
  }

  /** True if both may be copies of one cons. */
  mayBe(other: KbCons): boolean {
    return this.index === other.index && sameTerm(this.whole, other.whole);
  }
}

export interface ArrayTraits {
  /** Absent if the array can hold anything. */
  readonly elementType?: Term;
  readonly hasFillPointer?: boolean;
  readonly isAdjustable?: boolean;
}

/** An array. One with a fill pointer holds just its active items. */
export class LispArray extends Opaque {
  readonly type = 'ARRAY';

  constructor(
    readonly items: Value[],
    /** Absent on a vector. */
    readonly dimensions?: readonly number[],
    readonly traits: ArrayTraits = {},
  ) {
    super();
  }

  /** The size along each axis. A vector has one. */
  get sizes(): readonly number[] {
    return this.dimensions ?? [this.items.length];
  }

  override get parts(): readonly Term[] {
    const { elementType = T, hasFillPointer = false } = this.traits;
    return [String(this.dimensions), elementType, truth(hasFillPointer), ...this.items];
  }
}

/** What a function was made from. With its name, this settles all that it does. */
interface FunctionOrigin {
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

  override get parts(): readonly Term[] {
    return ['condition' in this.error ? String(this.error.condition) : '', this.error.message];
  }

  override print(readably: boolean): string {
    return readably ? super.print(readably) : this.error.message;
  }
}
