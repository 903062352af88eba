// The clock, chance, file names and packages. None of them looks outside the sandbox, so every run goes the same way.
import { compareNumbers, float, isInteger } from '../../syntax/arithmetic.ts';
import { bitLength, rational } from '../../syntax/rational.ts';
import { Float, NIL, sym } from '../../syntax/term.ts';
import { asString, keywords } from '../arguments.ts';
import { sketch, wrongType } from '../errors.ts';
import type { Interpreter } from '../interpreter.ts';
import { MultipleValues } from '../lisp-host.ts';
import { ANY, type Builtin, type Table } from '../operator.ts';
import { T, type Value } from '../values.ts';

/** The clock stands still at the first second of the year 2000, a Saturday, in Greenwich. */
const UNIVERSAL_TIME = 3_155_673_600;
const DECODED_TIME = [0, 0, 0, 1, 1, 2000, 5, NIL, 0];

/** Counts the draws. As a variable it is rolled back, and the work that draws is known to have read it. */
const DRAWS = sym('the random draws');

/** 32 bits, by scrambling the number of the draw. */
function draw({ globals }: Interpreter): number {
  const count = Number(globals.find(DRAWS) ?? 0) + 1;
  globals.set(DRAWS, count);
  let bits = Math.imul(count, 0x9e3779b9);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

function random([limit]: readonly Value[], lisp: Interpreter): Value {
  if (!(isInteger(limit) || limit instanceof Float) || compareNumbers(limit, 0) <= 0) {
    throw wrongType(limit, 'an integer or a float above 0');
  }
  // 23 bits, so that a single float cannot round up to the limit.
  if (limit instanceof Float) return float(((draw(lisp) >>> 9) / 2 ** 23) * limit.value, limit.isDouble);
  let bits = 0n;
  for (let left = bitLength(BigInt(limit)) + 32; left > 0; left -= 32) bits = (bits << 32n) | BigInt(draw(lisp));
  return rational(bits % BigInt(limit), 1n);
}

function partOfFileName(part: 'name' | 'type'): Builtin {
  return [
    1,
    3,
    ([path, ...options]) => {
      keywords(options, ['case']);
      const file = asString(path).slice(asString(path).lastIndexOf('/') + 1);
      const dot = file.lastIndexOf('.');
      if (part === 'type') return dot > 0 ? file.slice(dot + 1) : NIL;
      return dot > 0 ? file.slice(0, dot) : file || NIL;
    },
  ];
}

const ignored: Builtin = [0, ANY, () => T];

export const environmentFunctions: Table<Builtin> = {
  'GET-UNIVERSAL-TIME': [0, 0, () => UNIVERSAL_TIME],
  'GET-DECODED-TIME': [0, 0, () => new MultipleValues(DECODED_TIME)],
  'GET-INTERNAL-RUN-TIME': [0, 0, () => 0],
  'GET-INTERNAL-REAL-TIME': [0, 0, () => 0],
  RANDOM: [1, 2, random],
  'PATHNAME-NAME': partOfFileName('name'),
  'PATHNAME-TYPE': partOfFileName('type'),
  DIRECTORY: [
    1,
    ANY,
    ([pattern], lisp) => {
      const message = `DIRECTORY finds nothing for ${sketch(pattern)}, since the sandbox has no files.`;
      lisp.warn(message);
      lisp.shortfall = message;
      return NIL;
    },
  ],
  // There is one package, no compiler, and nothing to load.
  EXPORT: ignored,
  IMPORT: ignored,
  SHADOW: ignored,
  'USE-PACKAGE': ignored,
  'FIND-PACKAGE': [1, 1, ([name]) => name],
  'MAKE-PACKAGE': [1, ANY, ([name]) => name],
  PROCLAIM: ignored,
  PROVIDE: ignored,
  REQUIRE: [1, 2, () => NIL],
};
