// KM's functions that Lisp may call are rows of tables, as the standard ones are. This is what the rows share.
import { type Keywords, keywords } from '../../lisp/arguments.ts';
import { outsideSubset, wrongArgumentCount } from '../../lisp/errors.ts';
import type { Row } from '../../lisp/operator.ts';
import { KmError } from '../../syntax/problem.ts';
import { List, NIL, Sym, type Term } from '../../syntax/term.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import type { Machine } from '../machine.ts';

export type Options = Keywords<Term>;

/** `min` and `max` count the arguments ahead of any keywords. */
export interface InterfaceRow extends Row<(km: Machine, args: Values, options: Options) => Term | Term[]> {
  /** In lower case. */
  readonly keywords?: readonly string[];
}

export function takesKeywords(
  min: number,
  max: number,
  keywords: readonly string[],
  run: InterfaceRow['run'],
): InterfaceRow {
  return { min, max, run, keywords };
}

export type InterfaceTable = Readonly<Record<string, InterfaceRow>>;

/** Keywords of the original that km-test takes only with their default, NIL. */
const ONLY_NIL = new Set([
  'target',
  'rewritep',
  'slot-of-interest',
  'enforce-constraints',
  'path-so-far',
  'retain-commentsp',
  'ignore-prototypes',
  'including-extra-slots',
  'without-bookkeeping',
  'htmlify',
]);

export function callRow(km: Machine, name: Sym, row: InterfaceRow, args: Values): Term | Term[] {
  const { min, max, run, keywords: allowed } = row;
  if (args.length < min || (args.length > max && allowed === undefined)) {
    throw wrongArgumentCount(name.name, args.length, min, max);
  }
  const options = keywords(args.slice(max), allowed ?? []);
  for (const [key, value] of Object.entries(options)) {
    if (ONLY_NIL.has(key) && value !== NIL) throw outsideSubset(`${name.name} with :${key.toUpperCase()}`);
  }
  return run(km, args.slice(0, max), options);
}

export function nameIn(term: Term): Sym {
  if (term instanceof Sym) return term;
  throw new KmError('lisp', `${show(term)} is not a name.`);
}

export function itemsIn(term: Term): Values {
  if (term instanceof List) return term.items;
  throw new KmError('lisp', `${show(term)} is not a list.`);
}

/** The situation that an argument names, or the current one if it was left out. */
export function situationIn(km: Machine, term: Term | undefined): Sym {
  return term === undefined ? km.state.situation : nameIn(km.store.resolve(term));
}
