import type { Outcome, Span, Term } from '../../km/index.ts';
import { withGraph } from '../explain/graph/sketch.ts';
import { type Blame, reported } from './checks/blame.ts';
import { checkTruth, labelsFor } from './checks/check-truth.ts';
import { mistakeInQuantifiers } from './checks/idle-forms.ts';
import { type Mistake, unchecked } from './checks/unchecked.ts';
import { errorFailure } from './checks/verdict.ts';
import { withLabels } from './label-reasons.ts';
import type { StepFailure } from './results.ts';
import type { Session } from './sessions/session.ts';

interface TruthOptions {
  readonly span: Span | undefined;
  readonly mayBeNil: boolean;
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
  const { span, mayBeNil, blame } = options;
  const { kb } = session.engine;
  const finding = checkTruth(form, outcome, kb, { mayBeNil, sides: blame?.sides });
  if (finding) {
    const failure = reported(withGraph(finding, blame && session.sketch), [form], blame);
    const { left = [], right = [] } = blame?.sides ?? {};
    return withLabels(failure, labelsFor(form, kb), { values: [...left, ...right] });
  }
  const { values } = outcome;
  const hasKb = session.hasKb || session.filesRead({ inAll: false }).length > 0;
  const mistake = hasKb && values.length > 0 ? mistakeInQuantifiers(form, values, session.describer) : undefined;
  return mistake && span && mistakeFailure(session, mistake, span);
}

/** Undefined if a comment allows it. */
export function mistakeFailure(session: Session, mistake: Mistake, { source, offset }: Span): StepFailure | undefined {
  const error = session.comments.filter(unchecked('cannot-fail', source.locate(offset), mistake), source);
  return error && errorFailure(error);
}
