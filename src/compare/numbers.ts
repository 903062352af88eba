import {
  absolute,
  compareNumbers,
  Float,
  formatNumber,
  type KmNumber,
  single,
  subtract,
  toDouble,
  withinTolerance,
} from '../km/index.ts';

const KM_TOLERANCE = 0.0001;
const KM_TOLERANCE_TERM = single(KM_TOLERANCE);
const SINGLE_PRECISION = 2 ** -22;
/** The share of a number that the rounding of a few operations on single floats can add up to. */
const ROUNDING = 1e-6;

/** How far apart two numbers may be. `rounding`: a float by one part in a million, and exact numbers not at all. */
export type Tolerance = number | 'rounding';

/** With no `tolerance`, KM's default rule for `=`. */
export function sameNumber(a: KmNumber, b: KmNumber, tolerance: Tolerance | undefined): boolean {
  if (tolerance === undefined) return withinTolerance(a, b, KM_TOLERANCE_TERM);
  if (tolerance === 0) return kindOf(a) === kindOf(b) && compareNumbers(a, b) === 0;
  if (!(a instanceof Float || b instanceof Float)) {
    return tolerance === 'rounding' ? compareNumbers(a, b) === 0 : toDouble(absolute(subtract(a, b))) <= tolerance;
  }
  const x = asWritten(a);
  const y = asWritten(b);
  const size = Math.max(Math.abs(x), Math.abs(y));
  return Number.isFinite(size) && Math.abs(x - y) <= gapAllowed(size, tolerance) + size * Number.EPSILON * 2;
}

/** True at least whenever `sameNumber` is, of these two or of any two that lie around them. */
export function areClose(low: number, high: number, tolerance: Tolerance | undefined): boolean {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const allowed = tolerance === undefined ? KM_TOLERANCE * Math.min(1, size) : gapAllowed(size, tolerance);
  return low === high || high - low <= allowed * 1.01 + size * SINGLE_PRECISION;
}

function gapAllowed(size: number, tolerance: Tolerance): number {
  return tolerance === 'rounding' ? size * ROUNDING : tolerance;
}

function kindOf(n: KmNumber): string {
  if (n instanceof Float) return n.isDouble ? 'double' : 'single';
  return 'exact';
}

/** The decimal that the user sees: 1.1 is within 0.1 of 1, although the nearest single float is not. */
function asWritten(n: KmNumber): number {
  return n instanceof Float && !n.isDouble ? Number(formatNumber(n)) : toDouble(n);
}
