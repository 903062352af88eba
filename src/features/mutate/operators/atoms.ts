// The slips in one name, number or string.

import {
  Float,
  formatNumber,
  type Item,
  isNumber,
  isPlainName,
  type KmNumber,
  printTerm,
  Ratio,
  Sym,
  W,
} from '../../../km/index.ts';
import { type Mutation, replace } from './mutant.ts';
import type { Site, Use } from './site.ts';

const AGGREGATES = new Map(
  Object.entries({
    sum: 'max',
    product: 'sum',
    average: 'sum',
    difference: 'sum',
    quotient: 'product',
    min: 'max',
    max: 'min',
    number: 'first',
    first: 'last',
    last: 'first',
    second: 'first',
    third: 'second',
    fourth: 'third',
    fifth: 'fourth',
  }),
);

/** `fits` says which names could stand there. */
export function atomEdits(item: Item, site: Site, use: Use, fits?: (other: Sym) => boolean): Mutation[] {
  const { term } = item;
  if (typeof term === 'string') return [replace(item, `${item.written.slice(0, -1)}X"`, 'other-string')];
  if (isNumber(term) && use === 'bound') return [1, -1].map((by) => replace(item, moved(term, by), 'move-bound'));
  if (isNumber(term)) return [replace(item, moved(term, 1), 'other-number')];
  if (!(term instanceof Sym)) return [];
  const { standIns, nearby } = site;
  if (term === W.t || term === W.f) return [replace(item, term === W.t ? 'f' : 't', 'other-constant')];
  if (!isPlainName(term)) return [];
  if (standIns.isSlot(term)) return slotEdits(item, site);
  if (standIns.kb.isClass(term)) return classEdits(item, site, fits);
  if (standIns.kb.isBuiltIn(term)) return [];
  return [replace(item, printTerm(standIns.constantFor(term, nearby, fits)), 'other-constant')];
}

export function classEdits(item: Item, { standIns }: Site, fits?: (other: Sym) => boolean): Mutation[] {
  if (!isPlainName(item.term)) return [];
  return standIns.relativesOf(item.term, fits).map(({ name, operator }) => replace(item, printTerm(name), operator));
}

export function slotEdits(item: Item, { standIns, nearby }: Site): Mutation[] {
  const { term } = item;
  if (!isPlainName(term)) return [];
  const aggregate = AGGREGATES.get(term.name);
  if (aggregate) return [replace(item, aggregate, 'other-aggregate')];
  const other = standIns.slotFor(term, nearby);
  return other ? [replace(item, printTerm(other), 'other-slot')] : [];
}

/** By one, or a float by a tenth of itself, so that it moves past any tolerance however large or small it is. */
function moved(number: KmNumber, direction: number): string {
  if (number instanceof Ratio) return `${number.numerator + BigInt(direction)}/${number.denominator}`;
  if (!(number instanceof Float)) return String(BigInt(number) + BigInt(direction));
  const step = number.value === 0 ? 1 : Math.abs(number.value) / 10;
  const value = Number((number.value + direction * step).toPrecision(3));
  return formatNumber(new Float(number.isDouble ? value : Math.fround(value), number.isDouble));
}
