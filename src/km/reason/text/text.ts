import { isInteger, toDouble } from '../../syntax/arithmetic.ts';
import { formatNumber } from '../../syntax/number-text.ts';
import { KmError } from '../../syntax/problem.ts';
import { isNumber, type KmNumber, List, list, NIL, Sym, type Term } from '../../syntax/term.ts';
import { isAnonymous, isFrame, isTriple, unpack } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { MAX_TEXT } from '../budget.ts';
import { classesOf } from '../frames/classes.ts';
import type { Reasoner } from '../reasoner.ts';
import { capitalize, punctuate } from './punctuation.ts';

const MAX_NAME_DEPTH = 100;

function numberText(km: Reasoner, value: KmNumber): string {
  const precision = km.state.outputPrecision;
  if (isInteger(value) || typeof precision !== 'number') return formatNumber(value);
  const size = toDouble(value);
  const format = (directive: string): string => km.format(directive, [value]);
  if (size >= 1) return format(`~,${precision}f`);
  if (size < 10 ** -precision) return format(`~,${precision}e`);
  const magnitude = Math.floor(Math.fround(Math.log10(size)));
  return format(`~,${precision - magnitude}f`).replace(/0+$/, '');
}

function collectFragments(km: Reasoner, item: Term, depth: number, fragments: string[]): void {
  km.meter.step();
  if (depth > MAX_NAME_DEPTH) throw new KmError('malformed', 'A name is defined in terms of itself.');
  if (typeof item === 'string') fragments.push(item);
  else if (isNumber(item)) fragments.push(numberText(km, item));
  else if (item instanceof List) for (const part of item.items) collectFragments(km, part, depth + 1, fragments);
  // KM quirk: a bag and a pair are spoken with the words "bag" and "pair".
  else if (item === W.bag || item === W.pair) fragments.push(item.name.slice(1));
  else if (isFrame(item)) {
    const name = nameOf(km, item);
    if (name instanceof Sym && name === item) fragments.push(item.name.toLowerCase());
    else collectFragments(km, name, depth + 1, fragments);
  } else if (item !== W.seq && item !== W.set) {
    throw new KmError('wrong-type', `${show(item)} cannot be made into text.`);
  }
}

export function makePhrase(km: Reasoner, values: Values): string {
  const fragments: string[] = [];
  for (const value of values) collectFragments(km, value, 1, fragments);
  if (fragments.reduce((length, fragment) => length + fragment.length, 0) > MAX_TEXT) {
    throw new KmError('size-limit', `A text has more than ${MAX_TEXT} characters.`);
  }
  return punctuate(fragments);
}

/** KM quirk: the full stop is added after any other mark too, as in "Why?.". */
export function makeSentence(km: Reasoner, values: Values): string {
  const phrase = makePhrase(km, values);
  return capitalize(phrase === '' || phrase.endsWith('.') ? phrase : `${phrase}.`);
}

/** `a`, `a and b`, `a, b, and c`: the values with the words between them. */
export function andify(values: Values): Values {
  if (values.length === 2) return [values[0], ' and ', values[1]];
  return values.flatMap((value, i) => (i === 0 ? [value] : [i === values.length - 1 ? ', and ' : ', ', value]));
}

/** What a value is called in generated text: its `name`, or else one made from its symbol or class. */
export function nameOf(km: Reasoner, value: Term): Term {
  if (typeof value === 'string') return value;
  if (isNumber(value)) return formatNumber(value);
  if (isTriple(value)) {
    const frame = nameOf(km, value.items[1]);
    const slot = nameOf(km, value.items[2]);
    const names = unpack(value.items[3]).map((filler) => nameOf(km, filler));
    return list([W.seq, frame, slot, names.length > 1 ? list([W.seq, ...andify(names)]) : (names[0] ?? NIL)]);
  }
  const [given] = km.ask(value, W.name);
  if (given !== undefined) return given;
  if (isFrame(value) && isAnonymous(value)) return list([W.seq, 'the', nameOf(km, classesOf(km, value)[0])]);
  return value instanceof Sym ? value.name.replace(/^[*:]/, '').toLowerCase() : value;
}
