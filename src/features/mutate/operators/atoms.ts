// The slips in one name, number or string.

import { Float, formatNumber, isNumber, type KmNumber, printTerm, Ratio, Sym, textIn } from '../../../km/index.ts';
import type { Edit } from './mutant.ts';
import { isPlainName, type Piece, replace } from './piece.ts';
import type { Site, Use } from './site.ts';

const TRUTHS = new Map([
  ['t', 'f'],
  ['f', 't'],
]);
const MEANT_VARIABLE = new Map([
  ['It2', 'It'],
  ['It', 'Self'],
]);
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
export function atomEdits(piece: Piece, site: Site, use: Use, fits?: (other: Sym) => boolean): Edit[] {
  const { term } = piece;
  if (typeof term === 'string') return [replace(piece, `${textIn(piece).slice(0, -1)}X"`, 'other-string')];
  if (isNumber(term)) return numberEdits(piece, term, use);
  if (!(term instanceof Sym)) return [];
  const { standIns, nearby, variables } = site;
  const variable = MEANT_VARIABLE.get(term.name);
  if (variable) return variables.includes(variable) ? [replace(piece, variable, 'other-variable')] : [];
  const truth = TRUTHS.get(term.name);
  if (truth) return [replace(piece, truth, 'other-constant')];
  if (!isPlainName(term)) return [];
  if (standIns.isSlot(term)) return slotEdits(piece, site);
  if (standIns.kb.isClass(term)) return classEdits(piece, site, fits);
  if (standIns.kb.isBuiltIn(term)) return [];
  return [replace(piece, printTerm(standIns.constantFor(term, nearby, fits)), 'other-constant')];
}

export function classEdits(piece: Piece, { standIns }: Site, fits?: (other: Sym) => boolean): Edit[] {
  if (!(piece.term instanceof Sym && isPlainName(piece.term))) return [];
  return standIns.relativesOf(piece.term, fits).map(({ name, operator }) => replace(piece, printTerm(name), operator));
}

export function slotEdits(piece: Piece, { standIns, nearby }: Site): Edit[] {
  const { term } = piece;
  if (!(term instanceof Sym && isPlainName(term))) return [];
  const aggregate = AGGREGATES.get(term.name);
  if (aggregate) return [replace(piece, aggregate, 'other-aggregate')];
  const other = standIns.slotFor(term, nearby);
  return other ? [replace(piece, printTerm(other), 'other-slot')] : [];
}

function numberEdits(piece: Piece, number: KmNumber, use: Use): Edit[] {
  if (use !== 'bound') return [replace(piece, moved(number, 1), 'other-number')];
  return [1, -1].map((direction) => replace(piece, moved(number, direction), 'move-bound'));
}

/** By one, or a float by a tenth of itself, so that it moves past any tolerance however large or small it is. */
function moved(number: KmNumber, direction: number): string {
  if (number instanceof Ratio) return `${number.numerator + BigInt(direction)}/${number.denominator}`;
  if (!(number instanceof Float)) return String(BigInt(number) + BigInt(direction));
  const step = number.value === 0 ? 1 : Math.abs(number.value) / 10;
  const value = Number((number.value + direction * step).toPrecision(3));
  return formatNumber(new Float(number.isDouble ? value : Math.fround(value), number.isDouble));
}
