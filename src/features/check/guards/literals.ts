import type { Limits, Vocabulary } from '../../../index/index.ts';
import { isNumber, Sym, type Term, toDouble } from '../../../km/index.ts';

export type Relation = '<' | '<=' | '>' | '>=' | '=' | '/=';

/** One thing that is known of an expression's value. */
export interface Literal {
  /** The expression, as text. */
  readonly subject: string;
  /** `some` and `none` say whether it has a value at all. */
  readonly relation: Relation | 'isa' | 'is-no' | 'some' | 'none';
  readonly value?: Term;
}

export const NEGATED = { '<': '>=', '<=': '>', '>': '<=', '>=': '<', '=': '/=', '/=': '=' } as const;

/** False only if no value can meet them all. They are about one subject, whose values keep to `limits`. */
export function canAllBeMet(literals: readonly Literal[], limits: Limits | undefined, vocabulary: Vocabulary): boolean {
  const valuesOf = (...relations: Literal['relation'][]): Term[] =>
    literals.flatMap(({ relation, value }) => (relations.includes(relation) && value !== undefined ? [value] : []));
  const hasValue = literals.some(({ relation }) => !['none', '/=', 'is-no'].includes(relation));
  if (!hasValue) return true;
  if (literals.some(({ relation }) => relation === 'none')) return false;

  const [classes, otherClasses] = [valuesOf('isa'), valuesOf('is-no')].map((names) =>
    names.filter((name) => name instanceof Sym),
  );
  const isRuledOut = (name: Sym): boolean =>
    otherClasses.some((other) => vocabulary.isUnder(name, other)) ||
    classes.some((other) => vocabulary.areDisjoint(name, other));
  if (classes.some(isRuledOut)) return false;

  const plain = (values: readonly Term[]): (Term | number)[] =>
    values.map((value) => (isNumber(value) ? toDouble(value) : value));
  const numbers = (values: readonly Term[]): number[] => values.filter(isNumber).map(toDouble);
  const excluded = plain([...valuesOf('/=', '<', '>'), ...(limits?.excluded ?? [])]);
  const least = Math.max(limits?.least ?? -Infinity, ...numbers(valuesOf('>', '>=')));
  const most = Math.min(limits?.most ?? Infinity, ...numbers(valuesOf('<', '<=')));
  const possible = limits?.possible && plain(limits.possible);
  const equal = [...new Set(plain(valuesOf('=')))];
  const fits = (value: Term | number): boolean =>
    !excluded.includes(value) &&
    (possible?.includes(value) ?? true) &&
    (typeof value !== 'number' || (value >= least && value <= most));
  if (equal.length > 0) return equal.length === 1 && fits(equal[0]);
  return possible ? possible.some(fits) : least < most || (least === most && fits(least));
}
