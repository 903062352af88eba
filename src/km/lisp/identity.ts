// `eq` and `eql`. Where the original's answer hangs on an identity that km-test does not keep, they fail.
import { sameTerm } from '../syntax/equality.ts';
import { KmError } from '../syntax/problem.ts';
import { Float, Ratio, Sym } from '../syntax/term.ts';
import { sketch } from './errors.ts';
import { Complex, Cons, isFixnum, KbCons, known, LispString, type Value } from './values.ts';

function cannotTell(value: Value, kind: string, fix: string): KmError {
  const message = `Lisp compares ${sketch(value)} by identity with an equal ${kind}, and km-test cannot know whether they are one object in KM.`;
  return new KmError('unsupported', message, { fix });
}

const USE_EQUAL = "Compare with EQUAL, as with :TEST #'EQUAL.";

export function eql(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a instanceof Sym && b instanceof Sym) return false;
  if (a instanceof LispString && b instanceof LispString) {
    if ((a.isFromKm || b.isFromKm) && a.isShared && b.isShared && a.text === b.text) {
      throw cannotTell(a, 'string', USE_EQUAL);
    }
    return false;
  }
  if (a instanceof Cons && b instanceof Cons) {
    if (a instanceof KbCons && b instanceof KbCons && a.mayBe(b)) throw cannotTell(a, 'list', USE_EQUAL);
    return false;
  }
  if (a instanceof Float && b instanceof Float) return a.isDouble === b.isDouble && Object.is(a.value, b.value);
  if (a instanceof Complex && b instanceof Complex) return eql(a.real, b.real) && eql(a.imaginary, b.imaginary);
  return sameTerm(known(a), known(b));
}

/** SBCL keeps such a number in an object, which it may copy or share as it likes. */
function isBoxed(value: Value): boolean {
  if (typeof value === 'bigint') return !isFixnum(value);
  return value instanceof Ratio || value instanceof Complex || (value instanceof Float && value.isDouble);
}

export function eq(a: Value, b: Value): boolean {
  if (!eql(a, b)) return false;
  if (isBoxed(a) && (a !== b || typeof a === 'bigint')) throw cannotTell(a, 'number', 'Compare with EQL or =.');
  return true;
}
