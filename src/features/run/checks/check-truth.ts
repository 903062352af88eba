import {
  anonymousNames,
  answerText,
  canonicalValues,
  type DiffLine,
  ifComparable,
  Labels,
  positionsAmong,
  texts,
} from '../../../compare/index.ts';
import { type Form, formOf, type KbView, type Outcome, type Term } from '../../../km/index.ts';
import type { Finding, Sides } from './blame.ts';
import { errorFailure } from './verdict.ts';

interface TruthOptions {
  readonly mayBeNil: boolean;
  /** Known only when the form runs again to be explained. */
  readonly sides: Sides | undefined;
}

/** KM's own kind of check: a form must answer something, with no error. */
export function checkTruth(
  form: Term,
  { values, error }: Outcome,
  kb: KbView,
  { mayBeNil, sides }: TruthOptions,
): Finding | undefined {
  const equated = sides && isEquation(formOf(form)) ? sides : undefined;
  // Under `(fail-noisily)` KM itself makes an error of NIL.
  if (error && !(equated && error.code === 'no-value')) return errorFailure(error);
  if (!error && (values.length > 0 || mayBeNil)) return undefined;
  const mismatch = equated && ifComparable(() => compareSides(equated, labelsFor(form, kb)));
  return mismatch ?? { kind: 'mismatch', message: 'The answer is NIL.', actual: 'NIL' };
}

function isEquation({ word, margin }: Form): boolean {
  return word === '=' && margin === undefined;
}

/** Such a form has no labels. A generated name that it spells out stands for itself. */
export function labelsFor(form: Term, kb: KbView): Labels {
  const labels = new Labels(kb);
  labels.addLiterals(anonymousNames([form]));
  return labels;
}

/** In `(left = right)` the right side is taken for what was expected. */
function compareSides({ left, right }: Sides, labels: Labels): Finding {
  const values = canonicalValues([...left, ...right], labels);
  const actual = values.filter(({ position }) => position < left.length);
  const expected = values.filter(({ position }) => position >= left.length);
  const partners = positionsAmong(right, left, labels.kb);
  const paired = new Set(partners);
  const diff = values.flatMap(({ position, text }): DiffLine[] => {
    if (position < left.length) return [{ kind: paired.has(position) ? 'same' : 'unexpected', text }];
    return partners[position - left.length] === undefined ? [{ kind: 'missing', text }] : [];
  });
  return {
    kind: 'mismatch',
    message: 'The two sides of = differ.',
    expected: answerText(texts(expected)),
    actual: answerText(texts(actual)),
    diff,
    unexpected: actual.filter(({ position }) => !paired.has(position)).map(({ position }) => left[position]),
  };
}
