// Checks on the arguments of built-in functions.
import { isInteger } from '../syntax/arithmetic.ts';
import { Character } from '../syntax/foreign-literals.ts';
import { isNumber, type KmNumber, NIL, nameOf, Sym, type Term } from '../syntax/term.ts';
import { bareName } from './code.ts';
import { LispError, sketch, wrongType } from './errors.ts';
import { Cons, isTrue, LispString, type Value } from './values.ts';

export function asNumber(value: Value): KmNumber {
  if (isNumber(value)) return value;
  throw wrongType(value, 'a number');
}

export function asInteger(value: Value): bigint {
  if (isInteger(value)) return BigInt(value);
  throw wrongType(value, 'an integer');
}

/** From 0 up to `max`. */
export function asIndex(value: Value, max = Number.POSITIVE_INFINITY): number {
  if (typeof value === 'number' && value >= 0 && value <= max) return value;
  if (max < 0) throw wrongType(value, 'an index into a sequence that has items');
  throw wrongType(value, Number.isFinite(max) ? `an index from 0 to ${max}` : 'an integer of 0 or more');
}

export function asCons(value: Value): Cons {
  if (value instanceof Cons) return value;
  throw wrongType(value, 'a list that is not empty');
}

export function asSymbol(value: Value): Sym {
  if (value instanceof Sym) return value;
  throw wrongType(value, 'a symbol');
}

export function asCharacter(value: Value): string {
  if (value instanceof Character) return value.text;
  throw wrongType(value, 'a character');
}

export function asString(value: Value): string {
  if (value instanceof LispString) return value.text;
  throw wrongType(value, 'a string');
}

/** The text of a string, a symbol or a character. */
export function asText(value: Value): string {
  if (value instanceof Sym) return bareName(value);
  if (value instanceof Character) return value.text;
  return value === NIL ? 'NIL' : asString(value);
}

export function car(value: Value): Value {
  if (value instanceof Cons) return value.car;
  if (value === NIL) return NIL;
  throw wrongType(value, 'a list');
}

export function cdr(value: Value): Value {
  return value instanceof Cons ? value.cdr : car(value);
}

/** By lower-case name, without the colon. */
export type Keywords<Item = Value> = Readonly<Partial<Record<string, Item>>>;

export function keywords<Item extends Term>(args: readonly Item[], allowed: readonly string[]): Keywords<Item> {
  const found: Record<string, Item> = {};
  for (let i = 0; i < args.length; i += 2) {
    const key = allowed.find((name) => nameOf(args[i]) === `:${name.toUpperCase()}`);
    if (key === undefined) throw unknownKeyword(args[i], allowed);
    if (i + 1 === args.length) throw new LispError(`No value follows ${sketch(args[i])}.`, 'PROGRAM-ERROR');
    found[key] ??= args[i + 1];
  }
  return found;
}

export function unknownKeyword(key: Term, allowed: readonly string[]): LispError {
  const known = allowed.map((name) => `:${name.toUpperCase()}`).join(', ');
  return new LispError(`This Lisp function takes no ${sketch(key)}. Its keywords are: ${known}.`, 'PROGRAM-ERROR');
}

export function bounds(length: number, start: Value | undefined, end: Value | undefined): [number, number] {
  const last = isTrue(end) ? asIndex(end, length) : length;
  return [start === undefined ? 0 : asIndex(start, last), last];
}
