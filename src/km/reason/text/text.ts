import { isInteger, toDouble } from '../../syntax/arithmetic.ts';
import { formatNumber } from '../../syntax/number-text.ts';
import { KmError } from '../../syntax/problem.ts';
import { isNumber, type KmNumber, List, Sym, type Term } from '../../syntax/term.ts';
import { isFrame } from '../../terms/shapes.ts';
import { show } from '../../terms/show.ts';
import type { Values } from '../../terms/term-lists.ts';
import { W } from '../../terms/words.ts';
import { MAX_TEXT } from '../budget.ts';
import type { Reasoner } from '../reasoner.ts';
import { nameOf } from './names.ts';

const MAX_NAME_DEPTH = 100;
const NO_SPACE = 'nospace';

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
  } else if (item !== W.seq && item !== W.set)
    throw new KmError('wrong-type', `${show(item)} cannot be made into text.`);
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function join(fragments: readonly string[]): string {
  const words = fragments.filter((fragment, i) => i === 0 || !/^[ \t]*$/.test(fragment));
  let text = '';
  for (let i = 0; i < words.length; i++) {
    const [word, next] = [words[i], words[i + 1]];
    if (next === undefined) text += word;
    else if (word === '.' && next === '\n' && i + 2 < words.length) {
      text += '.\n';
      words[++i + 1] = capitalize(words[i + 1]);
    } else if (word === '.') {
      text += '. ';
      words[i + 1] = capitalize(next);
    } else if (next === NO_SPACE && word !== NO_SPACE) {
      text += word;
      i++;
    } else if (word !== NO_SPACE) text += /[( ]$/.test(word) || /^['). ,]/.test(next) ? word : `${word} `;
  }
  return text.trim();
}

export function makePhrase(km: Reasoner, values: Values): string {
  const fragments: string[] = [];
  for (const value of values) collectFragments(km, value, 1, fragments);
  if (fragments.reduce((length, fragment) => length + fragment.length, 0) > MAX_TEXT) {
    throw new KmError('size-limit', `A text has more than ${MAX_TEXT} characters.`);
  }
  return join(fragments);
}

/** KM quirk: the full stop is added after any other mark too, as in "Why?.". */
export function makeSentence(km: Reasoner, values: Values): string {
  const phrase = makePhrase(km, values);
  return capitalize(phrase === '' || phrase.endsWith('.') ? phrase : `${phrase}.`);
}
