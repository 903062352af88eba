import {
  formatNumber,
  isNumber,
  List,
  list,
  NIL,
  parseNumber,
  printTerm,
  Ratio,
  Sym,
  sym,
  type Term,
  toDouble,
  W,
} from '../km/index.ts';

/** A KM name, such as `*Red` or `_Car1`. A JavaScript string is a KM string. */
export interface Name {
  readonly name: string;
}

/** A KM value as plain data. A ratio is rounded to a number, and `(:seq 1 2)` is `[{ name: ':seq' }, 1, 2]`. */
export type Value = number | bigint | string | Name | readonly Value[];

/** What a procedure may return: `true` is `t`, and `false` or nothing is no value. */
export type Result = Value | boolean | undefined;

export function toValue(term: Term): Value {
  if (term instanceof Sym) return { name: term.name };
  if (term instanceof List) return term.items.map(toValue);
  if (typeof term !== 'object') return term;
  if (term instanceof Ratio) return toDouble(term);
  // Through its text, so that the single float 0.1 arrives as 0.1.
  return isNumber(term) ? Number(formatNumber(term).replace('d', 'e')) : printTerm(term);
}

export function toTerm(result: Result): Term {
  if (result === true) return W.t;
  if (result === false || result === undefined || result === null) return NIL;
  if (typeof result === 'string') return result;
  if (typeof result === 'object') return 'name' in result ? sym(result.name) : list(result.map(toTerm));
  const number = parseNumber(String(result));
  if (number === undefined) throw new TypeError(`KM has no number ${result}.`);
  return number;
}
