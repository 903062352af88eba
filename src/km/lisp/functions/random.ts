// `random`, with the draws of a newly started SBCL: the Mersenne Twister MT19937 from its standard seed.
import { compareNumbers, float, isInteger, multiply } from '../../syntax/arithmetic.ts';
import { bitLength, integer } from '../../syntax/rational.ts';
import { Float, sym, type Term } from '../../syntax/term.ts';
import { outsideSubset, wrongType } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { type Builtin, type Table, takes } from '../operator.ts';
import { FIXNUM_LIMIT, Opaque, type Value } from '../values.ts';

const SIZE = 624;
const SHIFT = 397;
const SEED = 5489;
/** As a variable the state is rolled back, and the work that draws is known to have read it. */
const STATE = sym('the random state');

class RandomState extends Opaque {
  readonly type = 'RANDOM-STATE';

  constructor(
    readonly words: Readonly<Uint32Array>,
    readonly used: number,
  ) {
    super();
  }

  override get parts(): readonly Term[] {
    return [this.words[0], this.words[1], this.used];
  }
}

function seeded(): RandomState {
  const words = new Uint32Array(SIZE).fill(SEED);
  for (let i = 1; i < SIZE; i++) words[i] = Math.imul(1812433253, words[i - 1] ^ (words[i - 1] >>> 30)) + i;
  return new RandomState(words, SIZE);
}

function twisted(old: Readonly<Uint32Array>): RandomState {
  const words = old.slice();
  for (let i = 0; i < SIZE; i++) {
    const joined = (words[i] & 0x80000000) | (words[(i + 1) % SIZE] & 0x7fffffff);
    words[i] = words[(i + SHIFT) % SIZE] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
  }
  return new RandomState(words, 0);
}

/** 32 bits. */
function draw({ globals }: Interpreter): number {
  const found = globals.find(STATE);
  const state = found instanceof RandomState ? found : seeded();
  const { words, used } = state.used === SIZE ? twisted(state.words) : state;
  globals.set(STATE, new RandomState(words, used + 1));
  let bits = words[used];
  bits ^= bits >>> 11;
  bits ^= (bits << 7) & 0x9d2c5680;
  bits ^= (bits << 15) & 0xefc60000;
  return (bits ^ (bits >>> 18)) >>> 0;
}

function randomInteger(limit: bigint, lisp: Interpreter): Value {
  if (limit >= FIXNUM_LIMIT) throw outsideSubset('RANDOM of a bignum');
  if (limit === 1n) return 0;
  const size = bitLength(limit - 1n);
  for (;;) {
    const first = BigInt(draw(lisp));
    const bits = BigInt.asUintN(size, size > 32 ? (first << 32n) | BigInt(draw(lisp)) : first);
    if (bits < limit) return integer(bits);
  }
}

function random([limit]: readonly Value[], lisp: Interpreter): Value {
  if (!(isInteger(limit) || limit instanceof Float) || compareNumbers(limit, 0) <= 0) {
    throw wrongType(limit, 'an integer or a float above 0');
  }
  if (!(limit instanceof Float)) return randomInteger(BigInt(limit), lisp);
  const fraction = limit.isDouble
    ? (((draw(lisp) >>> 11) % 2 ** 20) * 2 ** 32 + draw(lisp)) / 2 ** 52
    : ((draw(lisp) >>> 8) % 2 ** 23) / 2 ** 23;
  return multiply(float(fraction, limit.isDouble), limit);
}

export const randomFunctions: Table<Builtin> = { RANDOM: takes(1, 2, random) };
