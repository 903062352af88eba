// The forms of ~R that have no radix.
import { wrongType } from '../errors.ts';

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = ['', '', 'twenty', 'thirty', 'forty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety'];
const SCALES = [
  [1e15, 'quadrillion'],
  [1e12, 'trillion'],
  [1e9, 'billion'],
  [1e6, 'million'],
  [1e3, 'thousand'],
  [100, 'hundred'],
] as const;
const ORDINALS: Readonly<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};
const NUMERALS = { M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 };

export function cardinal(n: number): string {
  if (n < 0) return `negative ${cardinal(-n)}`;
  if (n < 20) return SMALL[n];
  const scale = SCALES.find(([size]) => n >= size);
  if (scale === undefined) return TENS[Math.floor(n / 10)] + (n % 10 === 0 ? '' : `-${SMALL[n % 10]}`);
  const [size, word] = scale;
  return `${cardinal(Math.floor(n / size))} ${word}${n % size === 0 ? '' : ` ${cardinal(n % size)}`}`;
}

export function ordinal(n: number): string {
  return cardinal(n).replace(/[a-z]+$/, (word) => ORDINALS[word] ?? `${word.replace(/y$/, 'ie')}th`);
}

export function roman(n: number): string {
  if (n < 1 || n > 3999) throw wrongType(n, 'a number from 1 to 3999');
  let rest = n;
  let text = '';
  for (const [numeral, size] of Object.entries(NUMERALS)) for (; rest >= size; rest -= size) text += numeral;
  return text;
}
