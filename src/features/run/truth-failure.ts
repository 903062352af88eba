import {
  anonymousNames,
  answerText,
  canonicalValues,
  type DiffLine,
  ifComparable,
  Labels,
  positionsAmong,
  texts,
} from '../../compare/index.ts';
import { formOf, type KbView, type Outcome, type Span, type Term } from '../../km/index.ts';
import { type Blame, type Mismatch, reported, type Sides } from './checks/blame.ts';
import { mistakeInQuantifiers } from './checks/idle-forms.ts';
import { errorFailure } from './checks/verdict.ts';
import { withLabels } from './label-reasons.ts';
import type { StepFailure } from './results.ts';
import type { Session } from './sessions/session.ts';

interface TruthOptions {
  readonly span: Span | undefined;
  readonly mayBeNil: boolean;
  /** Present only when the form runs again to be explained. */
  readonly blame: Blame | undefined;
}

/**
 * Checks a form of a `.km` suite or of a `test-case`. One that holds still fails, as `unchecked`, if it holds of no one,
 * as `(allof (the weels of *Car) must …)` does. With no KB, a form is about KM itself, and may.
 */
export function truthFailure(
  session: Session,
  form: Term,
  outcome: Outcome,
  options: TruthOptions,
): StepFailure | undefined {
  const { span, blame } = options;
  const { kb } = session.engine;
  const finding = checkTruth(form, outcome, kb, options);
  if (finding) {
    const failure = reported(finding, [form], blame);
    const { left = [], right = [] } = blame?.sides ?? {};
    return withLabels(failure, labelsFor(form, kb), [...left, ...right]);
  }
  const { values } = outcome;
  const hasKb = session.hasKb || session.hasLoadedFiles;
  const mistake = hasKb && values.length > 0 ? mistakeInQuantifiers(form, values, session.describer) : undefined;
  const error = mistake && span && session.comments.cannotFail(mistake, span);
  return error && errorFailure(error);
}

/** KM's own kind of check: a form must answer something, with no error. */
function checkTruth(form: Term, { values, error }: Outcome, kb: KbView, options: TruthOptions): Mismatch | undefined {
  const equated = options.blame?.sides && isEquation(form) ? options.blame.sides : undefined;
  // Under `(fail-noisily)` KM itself makes an error of NIL.
  if (error && !(equated && error.code === 'no-value')) return errorFailure(error);
  if (!error && (values.length > 0 || options.mayBeNil)) return undefined;
  const mismatch = equated && ifComparable(() => compareSides(equated, labelsFor(form, kb)));
  return mismatch ?? { kind: 'mismatch', message: 'The answer is NIL.', actual: 'NIL' };
}

function isEquation(form: Term): boolean {
  const { word, margin } = formOf(form);
  return word === '=' && margin === undefined;
}

/** Such a form has no labels. A generated name that it spells out stands for itself. */
export function labelsFor(form: Term, kb: KbView): Labels {
  const labels = new Labels(kb);
  labels.addLiterals(anonymousNames([form]));
  return labels;
}

/** In `(left = right)` the right side is taken for what was expected. */
function compareSides({ left, right }: Sides, labels: Labels): Mismatch {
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
