import { float } from './arithmetic.ts';
import { MAX_DIGITS } from './limits.ts';
import { integer, nearestFloat, numberTooBig, rational } from './rational.ts';
import { Float, type KmNumber, Ratio } from './term.ts';

const INTEGER = /^([+-]?\d+)\.?$/;
const RATIO = /^([+-]?\d+)\/(\d+)$/;
const FLOAT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:([esfdl])([+-]?\d+))?$/i;

/** True if the reader takes this token for a number, and not for a name. */
export function looksLikeNumber(token: string): boolean {
  return FLOAT.test(token) || RATIO.test(token);
}

/** Undefined for a token that is a name. Throws `KmError` for a number that cannot be, such as `1/0` or `1e99`. */
export function parseNumber(token: string): KmNumber | undefined {
  const whole = INTEGER.exec(token);
  if (whole) return token.length < 16 ? Number(whole[1]) || 0 : integer(parseDigits(whole[1]));
  const decimal = FLOAT.exec(token);
  if (decimal) {
    const [, sign, before, after = '', marker = 'e', exponent = '0'] = decimal;
    const isDouble = 'dDlL'.includes(marker);
    const size = readDecimal(before + after, Number(exponent) - after.length, isDouble);
    return float(sign === '-' ? -size : size, isDouble);
  }
  const ratio = RATIO.exec(token);
  return ratio ? rational(parseDigits(ratio[1]), parseDigits(ratio[2])) : undefined;
}

function parseDigits(digits: string): bigint {
  if (digits.length > MAX_DIGITS + 1) throw numberTooBig();
  return BigInt(digits);
}

function readDecimal(digits: string, exponent: number, isDouble: boolean): number {
  const double = Number(`${digits}e${Math.max(-1e9, Math.min(exponent, 1e9))}`);
  const rounded = Math.fround(double);
  if (isDouble || rounded === double) return double;
  // Rounding twice goes wrong only if the double lies halfway between two singles.
  const mirrored = 2 * double - rounded;
  if (!Number.isFinite(mirrored) || Math.fround(mirrored) !== mirrored) return rounded;
  const [whole, scale] = [parseDigits(digits), 10n ** BigInt(Math.abs(exponent))];
  return nearestFloat(exponent < 0 ? [whole, scale] : [whole * scale, 1n], false);
}

/** As Lisp prints it. A float has the fewest digits that read back as the same float. */
export function formatNumber(n: KmNumber): string {
  if (n instanceof Ratio) return `${n.numerator}/${n.denominator}`;
  if (!(n instanceof Float)) return String(n);
  const sign = n.value < 0 || Object.is(n.value, -0) ? '-' : '';
  const { digits, exponent } = shortestDigits(n);
  const size = Math.abs(n.value);
  if (size !== 0 && (size < 1e-3 || size >= 1e7)) {
    return `${sign}${digits[0]}.${digits.slice(1) || '0'}${n.isDouble ? 'd' : 'e'}${exponent}`;
  }
  const padded = exponent < 0 ? '0'.repeat(-exponent) + digits : digits.padEnd(exponent + 2, '0');
  const point = Math.max(exponent, 0) + 1;
  return `${sign}${padded.slice(0, point)}.${padded.slice(point)}${n.isDouble ? 'd0' : ''}`;
}

/** The size of `n` as d.ddd times ten to the `exponent`. */
export function shortestDigits(n: Float): { digits: string; exponent: number } {
  const size = Math.abs(n.value);
  // JavaScript knows how many digits a double needs, but rounds the last of them to even, where SBCL rounds up.
  const fewest = n.isDouble ? size.toExponential().replace(/\.|e.*/g, '').length : 1;
  for (let places = fewest - 1; ; places++) {
    const [mantissa, power] = size.toExponential(places).split('e');
    const nearest = mantissa.replace('.', '');
    const exponent = Number(power);
    // At a power of two there is more room above than below, so the next digit up may fit where the nearest does not.
    for (const digits of [nearest, String(BigInt(nearest) + 1n)]) {
      const back = readDecimal(digits, exponent - places, n.isDouble);
      if (digits.length === nearest.length && (n.isDouble ? back : Math.fround(back)) === size)
        return { digits, exponent };
    }
  }
}
