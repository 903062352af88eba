import { answerText, CompareError, canonicalValues, type DiffLine, Labels, texts } from '../compare/index.ts';
import type { KbView, Outcome } from '../km/index.ts';
import type { Finding } from './blame.ts';
import { errorFailure } from './verdict.ts';

/** KM's own kind of check: a form must answer something, with no error. */
export function checkTruth({ values, error, sides }: Outcome, mayBeNil: boolean, kb: KbView): Finding | undefined {
  // Under `(fail-noisily)` KM itself makes an error of NIL.
  if (error && !(sides && error.code === 'no-value')) return errorFailure(error);
  if (!error && (values.length > 0 || mayBeNil)) return undefined;
  return (sides && compareSides(sides, kb)) ?? { kind: 'mismatch', message: 'The answer is NIL.', actual: 'NIL' };
}

/** In `(left = right)` the right side is taken for what was expected. */
function compareSides([left, right]: NonNullable<Outcome['sides']>, kb: KbView): Finding | undefined {
  try {
    const values = canonicalValues([...left, ...right], new Labels(kb));
    const actual = values.filter(({ position }) => position < left.length);
    const expected = values.filter(({ position }) => position >= left.length);
    const [inActual, inExpected] = [new Set(texts(actual)), new Set(texts(expected))];
    const kindOf = (text: string): DiffLine['kind'] =>
      inActual.has(text) ? (inExpected.has(text) ? 'same' : 'unexpected') : 'missing';
    return {
      kind: 'mismatch',
      message: 'The two sides of = differ.',
      expected: answerText(texts(expected)),
      actual: answerText(texts(actual)),
      diff: [...new Set(texts(values))].map((text) => ({ kind: kindOf(text), text })),
      unexpected: actual.filter(({ text }) => !inExpected.has(text)).map(({ position }) => left[position]),
    };
  } catch (error) {
    if (error instanceof CompareError) return undefined;
    throw error;
  }
}
