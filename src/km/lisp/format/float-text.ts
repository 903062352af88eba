// The digits of ~F, ~E and ~$. All take the size of a float, and leave its sign to the caller.
import { float } from '../../syntax/arithmetic.ts';
import { shortestDigits } from '../../syntax/number-text.ts';
import { floorFraction, fractionOf } from '../../syntax/rational.ts';
import type { Float } from '../../syntax/term.ts';

/** `n` times ten to the `scale`, as the digits on each side of the point. Without `places`, as many as it takes. */
export function fixedDigits(n: Float, places: number | undefined, scale = 0): [whole: string, fraction: string] {
  const { digits, exponent } = shortestDigits(n);
  const needed = n.value === 0 ? 0 : digits.length - 1 - exponent - scale;
  const count = places ?? Math.max(needed, 0);
  let scaled = digits + '0'.repeat(Math.max(count - needed, 0));
  if (count < needed) {
    const [top, bottom] = fractionOf(n);
    const [up, down] = [Math.max(count + scale, 0), Math.max(-count - scale, 0)].map((shift) => 10n ** BigInt(shift));
    scaled = String(floorFraction([2n * (top < 0n ? -top : top) * up + bottom * down, 2n * bottom * down]));
  }
  const padded = scaled.padStart(count + 1, '0');
  return [padded.slice(0, padded.length - count), padded.slice(padded.length - count)];
}

/** `room` is the width that is left once the sign has its place. */
export function fixedText(n: Float, room: number | undefined, places: number | undefined, scale: number): string {
  let [whole, fraction] = fixedDigits(n, places, scale);
  if (places === undefined) {
    const available = room === undefined ? fraction.length : room - 1 - (whole === '0' ? 0 : whole.length);
    if (fraction.length > available) [whole, fraction] = fixedDigits(n, Math.max(available, 0), scale);
    if (room === undefined || available > 0) fraction = fraction.replace(/0+$/, '') || '0';
  }
  const dropsZero = whole === '0' && fraction !== '' && room !== undefined && fraction.length + 2 > room;
  return `${dropsZero ? '' : whole}.${fraction}`;
}

/** The float as a fraction from 0.1 up to 1 and a power of ten, with the rounding errors that SBCL makes on the way. */
function scaledDown({ value, isDouble }: Float): [fraction: Float, exponent: number] {
  const size = Math.abs(value);
  if (size === 0) return [float(0, isDouble), 1];
  let exponent = Math.round((Math.floor(Math.log2(size)) + 1) * Math.log10(2));
  const near = exponent < 0 ? size * 10 * powerOfTen(-exponent - 1) : size / 10 / powerOfTen(exponent - 1);
  let below = near;
  for (let divisor = 10; below >= 1; divisor *= 10, exponent++) below = near / divisor;
  let fraction = below;
  for (let factor = 10; fraction < 0.1; factor *= 10, exponent--) fraction = below * factor;
  const rounded = float(fraction, isDouble);
  return rounded.value === 1 ? [float(0.1, isDouble), exponent + 1] : [rounded, exponent];
}

/** 10^23 lies halfway between two doubles, and C's `pow` takes the greater. */
function powerOfTen(exponent: number): number {
  return exponent === 23 ? 1.0000000000000001e23 : Number(`1e${exponent}`);
}

/** As in SBCL, rounding may carry into a second digit before the point: `10.00e+0`. */
export function exponentText(n: Float, places: number | undefined, exponentWidth: number, marker: string): string {
  const [fraction, scale] = scaledDown(n);
  const exponent = scale - 1;
  const power = String(Math.abs(exponent)).padStart(exponentWidth, '0');
  return `${fixedText(fraction, undefined, places, 1)}${marker}${exponent < 0 ? '-' : '+'}${power}`;
}
